package dev.oxp.dsl.generator;

import java.util.Locale;

/**
 * The turns in a mission's life that the board announces. Saved games hold the names made here, so
 * they can never change.
 */
enum MissionStage {
  ACCEPTED("initiateCallback"),
  COMPLETED("completedCallback"),
  FAILED("failedCallback"),
  TERMINATED("terminateCallback");

  /** The board's field that names the function for it. */
  final String field;

  MissionStage(String field) {
    this.field = field;
  }

  /** What the mission's status variable holds from then on. */
  String status() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The generated function that the board calls. */
  String hook(String mission) {
    return "$" + mission + "_status_" + status();
  }
}
