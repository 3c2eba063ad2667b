test("it fails", function () {
	player.ship.takeInternalDamage();
	player.ship.performAttack();
	takeSnapShot();
	expect(1).toBe(2);
});
