package dev.oxp.migration.legacy;

/**
 * The ships that legacy commands concern, as expressions.
 *
 * @param actor carries out what any ship can, such as {@code commsMessage:}
 * @param subject is given fuel, and, if it is the player's, credits and the like
 */
record ConcernedShips(String actor, String subject) {
  static final String PLAYER_SHIP = "player.ship";
  static final String OWN_SHIP = "this.ship";

  static final ConcernedShips PLAYER = new ConcernedShips(PLAYER_SHIP, PLAYER_SHIP);
  static final ConcernedShips SHIP = new ConcernedShips(OWN_SHIP, OWN_SHIP);
  static final ConcernedShips DOCKING = new ConcernedShips(PLAYER_SHIP, OWN_SHIP);
  static final ConcernedShips SCOOPING = new ConcernedShips(OWN_SHIP, "scooper");

  boolean actorIsPlayer() {
    return actor.equals(PLAYER_SHIP);
  }
}
