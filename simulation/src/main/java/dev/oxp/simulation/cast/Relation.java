package dev.oxp.simulation.cast;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.stream.Stream;

/** What one ship thinks of another, from best to worst. */
enum Relation {
  ALLY,
  NEUTRAL,
  /** It attacks one that comes within its preferred distance. */
  DISLIKE,
  /** It has been hit once, and will fight back at the next. */
  HATE,
  ENEMY;

  static final List<String> NAMES =
      Stream.of(values()).map(relation -> Ascii.toLowerCase(relation.name())).toList();

  static Relation named(String name) {
    return valueOf(Ascii.toUpperCase(name));
  }

  Relation provoked() {
    return switch (this) {
      case ALLY -> ALLY;
      case NEUTRAL, DISLIKE -> HATE;
      case HATE, ENEMY -> ENEMY;
    };
  }
}
