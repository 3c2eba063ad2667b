package dev.oxp.dsl.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class NumeralsTest {
  private static final Pattern REAL =
      Pattern.compile("\\s*([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)");
  private static final String SIGNS =
      "01234567890123456789012345678901234567890123456789...+-eE \tx";

  @Test
  void aNumberIsReadToTheLastBitAsJavaReadsIt() {
    Random random = new Random(1);
    for (int round = 0; round < 50_000; round++) {
      StringBuilder built = new StringBuilder();
      random
          .ints(random.nextInt(22), 0, SIGNS.length())
          .forEach(i -> built.append(SIGNS.charAt(i)));
      String text = built.toString();
      Matcher real = REAL.matcher(text);
      Numerals.Scan expected =
          real.lookingAt()
              ? new Numerals.Scan(
                  List.of(Double.parseDouble(real.group(1))), text.substring(real.end()).strip())
              : new Numerals.Scan(List.of(), text.strip());
      assertEquals(expected, Numerals.reals(text, 1), text);
    }
  }
}
