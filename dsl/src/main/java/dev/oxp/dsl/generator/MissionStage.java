package dev.oxp.dsl.generator;

import java.util.Locale;

/**
 * The events of a mission that the board calls back for. Saved games hold the names made here, so
 * they can never change.
 */
enum MissionStage {
  ACCEPTED("initiateCallback"),
  COMPLETED("completedCallback"),
  FAILED("failedCallback"),
  TERMINATED("terminateCallback");

  /** The board's field that names the callback for this stage. */
  final String field;

  MissionStage(String field) {
    this.field = field;
  }

  /** The value of the mission's status variable from this stage on. */
  String status() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The generated function that the board calls. */
  String hook(String mission) {
    return "$" + mission + "_status_" + status();
  }
}
