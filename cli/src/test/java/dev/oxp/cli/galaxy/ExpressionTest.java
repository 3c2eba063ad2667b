package dev.oxp.cli.galaxy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.RuleSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "$government == 3 && techlevel > 4; true",
        "x == 80 && y == 346 && population == 25; true",
        "techlevel > 5 || !economy; false",
        "1 + 2 * 3 == 7 && 2 ** 3 ** 2 == 512 && 8 - 2 - 1 == 5; true",
        "7 / 2 == 3 && 7 / 2.0 == 3.5 && -7 / 2 == -4 && -7 % 3 == 2; true",
        "(0x1f & 6 | 1 << 4) == 22 && ~0 == -1; true",
        "max(1, abs(-9), 3) == hypot(0, 9) && round(2.5) == 3 && int(-1.5) == -1; true",
        "(id ? name : 'none') eq {Lave}; true",
        "'Tree Grub' in $description; true",
        "'rub' in description; false",
        "'frogs' ni inhabitants && name like 'l*E'; true",
        "0 && 1 / 0; false"
      })
  void computesForLave(String expression, boolean expected) {
    assertEquals(
        expected,
        SystemFilters.onSystem(expression).test(Galaxy.standard(0, RuleSet.OOLITE).system(7)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "goverment == 0; Did you mean government?",
        "economy = 1; write ==",
        "== 0; single quotes",
        "(1; expected",
        "1 2; expected an operator",
        "[exec ls]; cannot run commands",
        "exec(1); no function",
        "name; not a test",
        "0 && government == 'anarchy'; needs text",
        "$d < 3; second expression of pairs",
        "1 / government; divides by zero",
        "'open; never closed"
      })
  void explainsAFault(String expression, String message) {
    Run.of("find", expression).assertRefused(2, message);
  }

  @Test
  void depthCannotOverflowTheStack() {
    Run.of("find", "(".repeat(499)).assertRefused(2, "expected a value");
    Run.of("find", "(".repeat(50_000)).assertRefused(2, "more than 500 parts");
  }
}
