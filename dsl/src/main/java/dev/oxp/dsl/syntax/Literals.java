package dev.oxp.dsl.syntax;

import dev.oxp.dsl.model.BooleanValue;
import dev.oxp.dsl.model.DataValue;
import dev.oxp.dsl.model.DateValue;
import dev.oxp.dsl.model.IntegerValue;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.model.RealValue;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Numerals;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;

/** Makes the values that are not strings, from their spelling in OpenStep or XML. */
public final class Literals {
  private static final PlistFactory FACTORY = PlistFactory.eINSTANCE;
  private static final DateTimeFormatter GNUSTEP_DATE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss Z", Locale.ROOT);

  private Literals() {}

  public static Value integer(long number) {
    IntegerValue value = FACTORY.createIntegerValue();
    value.setValue(number);
    return value;
  }

  public static Value real(double number) {
    RealValue value = FACTORY.createRealValue();
    value.setValue(number);
    return value;
  }

  public static Value bool(boolean truth) {
    BooleanValue value = FACTORY.createBooleanValue();
    value.setValue(truth);
    return value;
  }

  public static Value data(byte[] bytes) {
    DataValue value = FACTORY.createDataValue();
    value.setValue(bytes);
    return value;
  }

  public static Value date(Instant instant) {
    DateValue value = FACTORY.createDateValue();
    value.setEpochSecond(instant.getEpochSecond());
    return value;
  }

  public static Optional<Value> date(String text) {
    try {
      return Optional.of(
          date(
              text.endsWith("Z")
                  ? Instant.parse(text)
                  : OffsetDateTime.parse(text, GNUSTEP_DATE).toInstant()));
    } catch (DateTimeParseException notADate) {
      return Optional.empty();
    }
  }

  /** The game skips what is not base64, and a last character that makes no whole byte. */
  public static Value base64(String text) {
    String digits = text.replaceAll("[^A-Za-z0-9+/]", "");
    int usable = digits.length() - (digits.length() % 4 == 1 ? 1 : 0);
    return data(Base64.getDecoder().decode(digits.substring(0, usable)));
  }

  /** The value of an OpenStep token in angle brackets. */
  public static Optional<Value> bracketed(String token) {
    String body = token.substring(1, token.length() - 1);
    if (body.startsWith("[")) {
      return body.endsWith("]") ? Optional.of(base64(body)) : Optional.empty();
    }
    if (body.startsWith("*")) {
      return body.length() > 2 ? typed(body.charAt(1), body.substring(2)) : Optional.empty();
    }
    StringBuilder digits = new StringBuilder();
    for (String run : body.replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", " ").split("\\s+")) {
      if (run.length() % 2 != 0 || !run.chars().allMatch(HexFormat::isHexDigit)) {
        return Optional.empty();
      }
      digits.append(run);
    }
    return Optional.of(data(HexFormat.of().parseHex(digits)));
  }

  private static Optional<Value> typed(char type, String spelling) {
    boolean quoted = spelling.length() > 2 && spelling.startsWith("\"") && spelling.endsWith("\"");
    String text = quoted ? spelling.substring(1, spelling.length() - 1) : spelling;
    return switch (type) {
      case 'I' -> Optional.of(integer(Numerals.integer(text)));
      case 'R' -> Optional.of(real(Numerals.real(text)));
      case 'D' -> date(text);
      case 'B' ->
          text.startsWith("Y") || text.startsWith("N")
              ? Optional.of(bool(text.startsWith("Y")))
              : Optional.empty();
      default -> Optional.empty();
    };
  }
}
