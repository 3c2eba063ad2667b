package dev.oxp.workspace.schema;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.workspace.game.Facts;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The tables are data, so nothing but a test keeps them consistent. */
class TablesTest {
  static Stream<Shape> shapes() {
    return Schemas.SUBJECTS.stream().flatMap(subject -> Schemas.about(subject).values().stream());
  }

  @Test
  void everyKeyIsDescribedAndRefersToWhatExists() {
    for (Shape shape : shapes().toList()) {
      for (Key key : shape.keys().values()) {
        String where = shape.name() + "." + key.name();
        assertTrue(key.doc().endsWith("."), where);
        assertTrue(shape.keys().keySet().containsAll(key.hiddenBy()), where);
        assertTrue(key.replacement().map(shape.keys()::containsKey).orElse(true), where);
        assertTrue(key.mistakes().stream().noneMatch(shape.keys()::containsKey), where);
        assertTrue(key.since().map(Facts.RELEASES::contains).orElse(true), where);
        assertEquals(
            parts(key.type()).anyMatch(SimpleType.ENUM::equals),
            !key.choices().values().isEmpty(),
            where);
        parts(key.type())
            .filter(Type.Shaped.class::isInstance)
            .forEach(
                type ->
                    assertFalse(
                        Schemas.shape(((Type.Shaped) type).shape()).keys().isEmpty(), where));
      }
    }
  }

  @Test
  void everyDefaultIsOfItsKeysType() {
    Stream<Shape> records =
        Stream.of("BBMission", "BBMarker", "BBMenuItem", "BBStatusMessage").map(Schemas::shape);
    for (Shape shape : Stream.concat(shapes(), records).toList()) {
      for (Key key : shape.keys().values()) {
        String where = shape.name() + "." + key.name();
        key.byDefault()
            .value()
            .ifPresent(
                value ->
                    assertTrue(
                        key.type().options().anyMatch(type -> isOf(type, key, value)), where));
        key.byDefault()
            .from()
            .ifPresent(
                other ->
                    assertEquals(Optional.of(key.type()), shape.key(other).map(Key::type), where));
      }
    }
  }

  private static boolean isOf(Type type, Key key, Object value) {
    if (type instanceof Type.Name) {
      return value instanceof String name && name.matches("\\S+");
    }
    boolean isNumber = value instanceof Double number && key.range().admits(number);
    return type instanceof SimpleType simple
        && switch (simple) {
          case ANY -> true;
          case STRING -> value instanceof String;
          case BOOLEAN -> value instanceof Boolean;
          case CHANCE -> value instanceof Boolean || isNumber;
          case NUMBER -> isNumber;
          case INTEGER -> isNumber && (Double) value % 1 == 0;
          case ENUM -> value instanceof String word && key.choices().admits(word);
          case VECTOR -> GameData.toNumbers(value, "xyz").isPresent();
          case QUATERNION -> GameData.toNumbers(value, "wxyz").isPresent();
          case COLOR -> Colour.of(value).isPresent();
          default -> false;
        };
  }

  @Test
  void everyPermittedAiMethodIsDescribedAndTheSameInAllReleases() {
    assertEquals(
        Facts.names(Facts.Table.AI_METHODS, Facts.NEWEST).collect(toSet()),
        AiVocabulary.METHODS.keySet());
    assertEquals(
        Facts.names(Facts.Table.AI_METHODS, Facts.OLDEST).collect(toSet()),
        AiVocabulary.METHODS.keySet());
    for (AiMethod method : AiVocabulary.METHODS.values()) {
      assertEquals(method.name().endsWith(":"), method.argument().isPresent(), method.name());
      assertTrue(AiVocabulary.MESSAGES.keySet().containsAll(method.answers()), method.name());
    }
  }

  private static Stream<Type> parts(Type type) {
    if (type instanceof Type.Either either) {
      return either.alternatives().stream().flatMap(TablesTest::parts);
    } else if (type instanceof Type.MapOf map) {
      return parts(map.value());
    }
    return type instanceof Type.ListOf list ? parts(list.item()) : Stream.of(type);
  }
}
