package dev.oxp.dsl.glsl;

/** Thrown if a shader's meaning depends on the driver, or this reader cannot follow its text. */
final class UndecidableException extends Exception {
  private static final long serialVersionUID = 1;
}
