package dev.oxp.dsl.format;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.dsl.openstep.PlistCharacters;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.plist.PlistJson;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.PlistKind;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlistWriterTest {
  private static Plist read(String text) {
    return PlistReader.read(text, PlistKind.PLAIN);
  }

  private static String write(String text, Plist.Format format) {
    return PlistWriter.write(read(text), format).orElseThrow();
  }

  private static String valueOf(String text) {
    return PlistJson.of(read(text).root().orElseThrow()).toString();
  }

  private static List<String> comments(String text) {
    return Comment.in(read(text)).stream()
        .map(comment -> comment.spelling().replaceAll("\\W", ""))
        .toList();
  }

  @Provide
  Arbitrary<String> plists() {
    Arbitrary<String> gap =
        Arbitraries.of(
            "",
            "",
            " ",
            "\n",
            "\n\n\t",
            " // one -- \"{\n",
            " /* two */ ",
            "\n/* three\n\n // ; */\n",
            "\n  // four */\n\n");
    Arbitrary<String> string =
        Arbitraries.strings()
            .withChars("ab /*\\\"<&>U0\n\r\t;\u00e9\u0001")
            .ofMaxLength(8)
            .map(text -> PlistCharacters.spell(text, false));
    Arbitrary<String> scalar =
        Arbitraries.oneOf(
            string,
            Arbitraries.of(
                "a",
                "-1.5",
                "x/y",
                "\"\\\\U0041\"",
                "<*I7>",
                "<*R0.25>",
                "<*BN>",
                "<0aff>",
                "<*D2020-01-02 03:04:05 +0100>"));
    Arbitrary<String> value =
        Arbitraries.recursive(
            () -> scalar,
            inner -> {
              Arbitrary<String> item =
                  Combinators.combine(gap, Arbitraries.oneOf(scalar, inner), gap)
                      .as((a, b, c) -> a + b + c);
              Arbitrary<String> entry =
                  Combinators.combine(gap, string, gap, item, gap)
                      .as((a, b, c, d, e) -> a + b + c + "=" + d + ";" + e);
              return Arbitraries.oneOf(
                  item.list()
                      .ofMaxSize(3)
                      .map(items -> items.stream().collect(joining(",", "(", ")"))),
                  entry.list().ofMaxSize(3).map(entries -> "{" + String.join("", entries) + "}"));
            },
            1,
            3);
    return Combinators.combine(gap, value, gap).as((a, b, c) -> a + b + c);
  }

  @Property(tries = 500, seed = "1")
  void formattingIsIdempotentAndKeepsTheValueAndComments(@ForAll("plists") String text) {
    String once = write(text, Plist.Format.OPENSTEP);

    assertEquals(once, write(once, Plist.Format.OPENSTEP));
    assertEquals(valueOf(text), valueOf(once));
    assertEquals(comments(text), comments(once));
  }

  @Property(tries = 500, seed = "1")
  void soDoesGoingToXmlAndBack(@ForAll("plists") String text) {
    String xml = write(write(text, Plist.Format.XML), Plist.Format.XML);
    String back = write(xml, Plist.Format.OPENSTEP);

    assertEquals(xml, write(xml, Plist.Format.XML));
    assertEquals(valueOf(text), valueOf(back));
    assertEquals(comments(text), comments(back));
  }

  @Test
  void theLayoutKeepsWhatTheAuthorChose() {
    String before =
        """
        // Tugs.
        {  "tug"=
          {name="Tug" ;// Short.


              position=(0,9 , 2);
          // Old: a = 1;
          lights = ({a=1},
          {})}}\
        """;
    String after =
        """
        // Tugs.
        {
        \t"tug" = {
        \t\tname = "Tug"; // Short.

        \t\tposition = (0, 9, 2);
        \t\t// Old: a = 1;
        \t\tlights = (
        \t\t\t{ a = 1; },
        \t\t\t{}
        \t\t);
        \t};
        }
        """;

    assertEquals(after, write(before, Plist.Format.OPENSTEP));
    assertEquals(
        after.replace("\n", "\r\n"), write(before.replace("\n", "\r\n"), Plist.Format.OPENSTEP));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ a = ; }",
        "(a,,b)",
        "{ a = 1 b = 2; }",
        "<?xml version=\"1.0\"?><plist><dict><key>a</key></dict></plist>",
        "<?xml version=\"1.0\"?>\nBy Bob\n<plist><dict/></plist>",
        "<?xml version=\"1.0\"?><!DOCTYPE plist><!-- A. -->By Bob<plist><dict/></plist>",
        "<?xml version=\"1.0\"?><plist><dict><!- A note -></dict></plist>",
        "<?xml version=\"1.0\"?><plist><dict><?A note?></dict></plist>",
        "<?xml version=\"1.0\"?><plist><true>for now</true></plist>",
        "<?xml version=\"1.0\"?><plist><data>No data!</data></plist>"
      })
  void textThatWouldBeLostIsAnObstacle(String text) {
    assertEquals(1, PlistWriter.obstacles(read(text)).size());
  }

  @Test
  void aKeyThatXmlCannotHoldIsRefused() {
    assertEquals(Optional.empty(), PlistWriter.write(read("{ <*I1> = a; }"), Plist.Format.XML));
  }

  @Test
  void whatACommentHoldsIsNoObstacle() {
    assertEquals(
        List.of(),
        PlistWriter.obstacles(
            read(
                """
                <?xml version="1.0"?>
                <!-- <true>a</true> <?b?> -->
                <!DOCTYPE plist PUBLIC "a" "b">
                <plist><array><true> </true><data>
                YQ==</data></array></plist>
                """)));
  }
}
