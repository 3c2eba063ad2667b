package dev.oxp.dsl.mission;

import dev.oxp.dsl.text.Span;

/**
 * A piece of a mission file. One that was supplied by a repair has no length.
 *
 * @param value what is written; of a string, what it says
 * @param startsLine whether no other token is before it on its line
 */
record MissionToken(Type type, Span span, String value, boolean startsLine) {
  enum Type {
    MISSION("mission"),
    OPEN_BLOCK("{"),
    CLOSE_BLOCK("}"),
    OPEN_LIST("["),
    CLOSE_LIST("]"),
    COLON(":"),
    WORD("WORD"),
    STRING("STRING"),
    NUMBER("NUMBER"),
    DURATION("DURATION"),
    /** Text that could not be read, and has already been reported. */
    UNREADABLE("UNREADABLE"),
    /** A character that means nothing here. The parser never sees it. */
    JUNK("");

    /** Its name in the grammar. */
    final String terminal;

    Type(String terminal) {
      this.terminal = terminal;
    }
  }

  static MissionToken supplied(Type type, int offset) {
    return new MissionToken(type, Span.at(offset), type.terminal, false);
  }

  MissionToken as(Type other) {
    return new MissionToken(other, span, value, startsLine);
  }

  boolean is(Type other) {
    return type == other;
  }

  boolean opens() {
    return is(Type.OPEN_BLOCK) || is(Type.OPEN_LIST);
  }

  boolean closes() {
    return is(Type.CLOSE_BLOCK) || is(Type.CLOSE_LIST);
  }

  boolean isScalar() {
    return switch (type) {
      case WORD, STRING, NUMBER, DURATION, UNREADABLE -> true;
      default -> false;
    };
  }

  Type closer() {
    return is(Type.OPEN_BLOCK) ? Type.CLOSE_BLOCK : Type.CLOSE_LIST;
  }
}
