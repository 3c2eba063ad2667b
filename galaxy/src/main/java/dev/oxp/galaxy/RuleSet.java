package dev.oxp.galaxy;

/** Whose galaxy it is. The two differ in descriptions, wording and markets. */
public enum RuleSet {
  OOLITE,
  /** Elite, as published for the BBC Micro in 1984. */
  CLASSIC
}
