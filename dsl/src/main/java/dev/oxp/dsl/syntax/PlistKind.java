package dev.oxp.dsl.syntax;

/** Which typed classes a plist's model is made of. */
public enum PlistKind {
  PLAIN,
  AI,
  SHIPS,
  CHARACTERS
}
