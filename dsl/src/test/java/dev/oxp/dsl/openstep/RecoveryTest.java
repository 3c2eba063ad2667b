package dev.oxp.dsl.openstep;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.plist.PlistJson;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Span;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One mistake gives one message, and the value that the author meant. */
class RecoveryTest {
  private static final String GOOD =
      """
      {
        tug = {
          name = "Tug (small)";
          exhaust = ("0 0 -15 4 3 1", "5 0 -15 4 3 1");
          parts = (
            { key = crane; size = 2; },
            { key = hook; size = 1; }
          );
          info = {
            colour = red;
          };
          thrust = 20;
        };
        barge = {
          like_ship = tug;
          cargo = 100;
        };
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '~',
      textBlock =
          """
          thrust = 20; | thrust = 20 | MISSING_LAST_SEMICOLON | 12
          like_ship = tug; | like_ship = tug | MISSING_SEPARATOR | 15
          like_ship = tug; | like_ship tug; | MISSING_SEPARATOR | 15
          3 1", "5 | 3 1" "5 | MISSING_SEPARATOR | 4
          size = 2; }, | size = 2; } | MISSING_SEPARATOR | 6
          like_ship = tug; | like_ship = tug, | WRONG_SEPARATOR | 15
          like_ship = tug; | like_ship = tug: | WRONG_SEPARATOR | 15
          like_ship = tug; | like_ship: tug; | WRONG_SEPARATOR | 15
          like_ship = tug; | like_ship:tug; | WRONG_SEPARATOR | 15
          like_ship = tug; | "like_ship":tug; | WRONG_SEPARATOR | 15
          3 1", "5 | 3 1"; "5 | WRONG_SEPARATOR | 4
          3 1", "5 | 3 1". "5 | WRONG_SEPARATOR | 4
          like_ship = tug; | like_ship == tug; | EXTRA_SEPARATOR | 15
          like_ship = tug; | like_ship = tug;; | EXTRA_SEPARATOR | 15
          (small)"; | (small); | UNCLOSED_STRING | 3
          "Tug (small)" | Tug (small)" | UNCLOSED_STRING | 3
          3 1"); | 3 1); | UNCLOSED_STRING | 4
          like_ship = tug | "like_ship = tug | UNCLOSED_STRING | 15
          "Tug (small)" | “Tug (small)” | WRONG_QUOTES | 3
          "Tug (small)" | "Tug (small)” | WRONG_QUOTES | 3
          "Tug (small)" | 'Tug (small)' | WRONG_QUOTES | 3
          "Tug (small)" | Tug (small) | UNQUOTED_TEXT | 3
          3 1"); | 3 1"; | UNBALANCED_BRACKET | 4
          3 1"); | 3 1"}; | UNBALANCED_BRACKET | 4
          info = { | info = | UNBALANCED_BRACKET | 9
          size = 2; }, | size = 2; , | UNBALANCED_BRACKET | 6
          red;\\n    }; | red; | UNBALANCED_BRACKET | 10
          20;\\n  }; | 20; | UNBALANCED_BRACKET | 12
          red;\\n    }; | red;\\n    };\\n    }; | UNBALANCED_BRACKET | 12
          100;\\n  };\\n} | 100;\\n  }; | UNBALANCED_BRACKET | 17
          100;\\n  };\\n} | 100; | UNBALANCED_BRACKET | 16
          100;\\n  };\\n} | 100;\\n  };\\n}; | EXTRA_SEPARATOR | 18
          cargo = 100; | cargo = 100; # tons | INVALID_COMMENT | 16
          cargo = 100; | cargo = 100; /* a /* b */ c */ | INVALID_COMMENT | 16
          """)
  void mends(String right, String wrong, Fault.Kind kind, int line) {
    String text = GOOD.replace(right.translateEscapes(), wrong.translateEscapes());
    Plist plist = read(text);

    assertEquals(
        List.of(kind), plist.faults().stream().map(Fault::kind).toList(), text + plist.faults());
    assertEquals(line, plist.source().line(plist.faults().get(0).span().start()), text);
    assertEquals(json(read(GOOD)), json(plist), text);
  }

  @Test
  void losingAnyOneMarkGivesOneMessageWhoseFixRestoresTheValue() {
    Matcher marks = Pattern.compile("\"[^\"]*\"|([{}();,=])").matcher(GOOD);
    int tried = 0;
    while (marks.find()) {
      if (marks.group(1) != null) {
        String text = GOOD.substring(0, marks.start()) + GOOD.substring(marks.end());
        List<Fault> faults = read(text).faults();
        assertEquals(1, faults.size(), text + faults);
        Plist fixed = read(faults.get(0).fix().orElseThrow().applyTo(text));
        assertEquals(List.of(), fixed.faults(), text);
        assertEquals(json(read(GOOD)), json(fixed), text);
        tried++;
      }
    }
    assertTrue(tried > 40);
  }

  @ParameterizedTest
  @EnumSource
  void anyTextGivesAModelOrAFaultWithinIt(PlistKind kind) {
    String[] pieces =
        "{ } ( ) = ; , a b: \"x\" \" ' \t \n // /* */ <0f> < > # [ ] : \\ “ é k=v; . <dict> </dict> <key> & <?xml?>"
            .split(" ");
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      String text =
          random.ints(1 + i % 14, 0, pieces.length).mapToObj(n -> pieces[n]).collect(joining());
      Plist plist = PlistReader.read(text, kind);
      assertTrue(plist.root().isPresent() || !plist.faults().isEmpty(), text);
      for (Fault fault : plist.faults()) {
        assertTrue(new Span(0, text.length()).contains(fault.span()), text);
        assertTrue(fault.span().start() <= fault.span().end(), text);
      }
    }
  }

  private static Plist read(String text) {
    return PlistReader.read(text, PlistKind.PLAIN);
  }

  private static JsonElement json(Plist plist) {
    return PlistJson.of(plist.root().orElseThrow());
  }
}
