package dev.oxp.dsl.glsl;

/** What a shader means depends on the driver, or its text is beyond this reader. */
final class UndecidableException extends Exception {
  private static final long serialVersionUID = 1;
}
