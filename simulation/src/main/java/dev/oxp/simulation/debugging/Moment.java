package dev.oxp.simulation.debugging;

import dev.oxp.simulation.trace.Frame;

/**
 * A point at which a run can stop. Every playing has the same moments in the same order, wherever
 * the breakpoints are, so that a position is all that is needed to come back to one.
 *
 * @param position counted from 1
 * @param previous that of the last line before it in this function or a caller; 0 if there is none
 * @param isStep whether a step can end here: at a line, but not one of the game's own
 * @param variable the mission variable that has changed, or else empty
 * @param text what was thrown, or how the variable has changed
 */
record Moment(
    long position,
    long previous,
    Kind kind,
    boolean isStep,
    Frame frame,
    String variable,
    String text) {
  enum Kind {
    LINE,
    DEBUGGER_STATEMENT,
    THROW,
    RUNAWAY,
    VARIABLE_CHANGE
  }
}
