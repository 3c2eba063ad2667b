package dev.oxp.workspace.schema;

/** The types that have no parts for a schema to describe. */
public enum SimpleType implements Type {
  ANY("anything"),
  STRING("a string"),
  BOOLEAN("`yes` or `no`"),
  CHANCE("`yes`, `no` or a chance from 0 to 1"),
  INTEGER("a whole number"),
  NUMBER("a number"),
  VECTOR("three numbers"),
  QUATERNION("four numbers"),
  COLOR("a colour"),
  VERSION("a version"),
  ENUM("one of a few fixed words"),
  ROLES("a string of roles"),
  CARGO("a commodity, with or without an amount before it"),
  EXHAUST("a string of six numbers"),
  SUBENTITY_LINE("a string of a key and seven numbers"),
  SEED("a string of six numbers"),
  LEGACY_SCRIPT("a list in `( )`"),
  LEGACY_CONDITIONS("a list in `( )`");

  private final String description;

  SimpleType(String description) {
    this.description = description;
  }

  @Override
  public String describe() {
    return description;
  }
}
