package dev.oxp.eclipse.debug;

import org.eclipse.debug.core.DebugEvent;

/** The ways in which a stopped run goes on. */
enum Move {
  RESUME("continue", DebugEvent.CLIENT_REQUEST),
  INTO("stepIn", DebugEvent.STEP_INTO),
  OVER("next", DebugEvent.STEP_OVER),
  OUT("stepOut", DebugEvent.STEP_RETURN),
  BACK("stepBack", DebugEvent.STEP_OVER),
  RESUME_BACKWARDS("reverseContinue", DebugEvent.CLIENT_REQUEST);

  /** The protocol's request. */
  final String request;

  /** What Eclipse is told of why the thread runs. */
  final int detail;

  Move(String request, int detail) {
    this.request = request;
    this.detail = detail;
  }
}
