package dev.oxp.migration.legacy;

/**
 * The ships that legacy commands concern, as expressions.
 *
 * @param actor carries out what any ship can, such as {@code commsMessage:}
 * @param subject is given fuel, and, if it is the player's, credits and the like
 */
record Cast(String actor, String subject) {
  static final String PLAYER_SHIP = "player.ship";
  static final String OWN_SHIP = "this.ship";

  static final Cast PLAYER = new Cast(PLAYER_SHIP, PLAYER_SHIP);
  static final Cast SHIP = new Cast(OWN_SHIP, OWN_SHIP);
  static final Cast DOCKING = new Cast(PLAYER_SHIP, OWN_SHIP);
  static final Cast SCOOPING = new Cast(OWN_SHIP, "scooper");

  boolean actorIsPlayer() {
    return actor.equals(PLAYER_SHIP);
  }
}
