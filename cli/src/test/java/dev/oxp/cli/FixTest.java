package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixTest {
  private static final String BROKEN =
      """
      {
       tug = { // A tug.
        like_ship = adder
        roles: tug;
        thrustt = 1;
       };
      }\
      """
          .replace("\n", "\r\n");

  @TempDir Path folder;

  @Test
  void safeFixesAreMadeAndGuessesAreNot() throws IOException {
    Path file = PackFolder.at(folder).write("Config/shipdata.plist", BROKEN);
    Run run = Run.check("--fix", "--format", "json", folder);

    assertEquals(
        BROKEN.replace("adder", "adder;").replace("roles:", "roles ="), Files.readString(file));
    assertEquals(List.of("unknown-key"), run.each("rule"));
    assertTrue(run.err().startsWith("Fixed 2 problems in "), run.err());
  }

  @Test
  void aDiffChangesNothing() throws IOException {
    Path file = PackFolder.at(folder).write("Config/shipdata.plist", BROKEN);
    Run run = Run.check("--diff", folder);

    assertEquals(1, run.exit());
    assertTrue(run.out().contains("\n+  like_ship = adder;\n"), run.out());
    assertTrue(run.out().endsWith("\n }\n\\ No newline at end of file\n"), run.out());
    assertEquals(BROKEN, Files.readString(file));
  }

  @Test
  void aFileThatWouldLoseItsEncodingIsLeft() throws IOException {
    byte[] bytes = BROKEN.replace("A tug", "Caf\u00e9").getBytes(ISO_8859_1);
    Path file = Files.write(PackFolder.at(folder).write("Config/shipdata.plist", ""), bytes);

    Run run = Run.check("--fix", folder);
    assertEquals(1, run.exit());
    assertTrue(run.err().contains("shipdata.plist as it is: it is not saved as UTF-8."), run.err());
    assertArrayEquals(bytes, Files.readAllBytes(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ a = (Red Dwarf, Blue Giant); }",
        "{ a = (\"first half \" + \"second half\"); }",
        "{ a = (\"first half \"\n\"second half\"); }",
        "{ a = (pauseAI 5); }",
        "{ a = (\"setStateTo:\" ATTACK); }",
        "{ a = (0 0 5); }",
        "{ a = (pirate(0.5)); }",
        "{ a = (\"x\", \"y\";\n b = \"z\"); }",
        "{ a = (\"x\" y \"z\"); }",
        "{ a = \"Hello \" + name + \"!\"; }",
        "{ a = ('x, 'y'); }",
        "{ a = \"It says \u201Chello\u201D; }",
        "{ a = one; two three; }",
        "{ a:b:c; }",
        "{ a = (b;\n c, (d)); }",
        "{ a = '\u2019; }",
        "{ a- (b); }",
        "{ a = yes.\n b = c; }",
        "{ a = { b = c; }; d = e;\n ; }",
        "{ a = b:\n c = d; }",
        "{ a = { b = c;\n d = e\n f = g; }"
      })
  void aMistakeWithTwoReadingsIsLeftWithItsError(String text) throws IOException {
    Path file = PackFolder.at(folder).write("Config/descriptions.plist", text);

    assertEquals(1, Run.check("--fix", folder).exit());
    assertEquals(text, Files.readString(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '~',
      textBlock =
          """
          { a = 'say "hi"'; } | { a = "say \\"hi\\""; }
          { a = 'it's'; } | { a = "it's"; }
          { a = "say "hi" to me"; } | { a = "say \\"hi\\" to me"; }
          { a = ("x" "y"; "z"); } | { a = ("x", "y", "z"); }
          { "a": "b", "c": "d" } | { "a" = "b"; "c" = "d"; }
          { a b; } | { a = b; }
          { a = b c = d; } | { a = b; c = d; }
          { a == b;; }; | { a = b; }
          """)
  void aMistakeWithOneReadingIsMended(String typed, String meant) throws IOException {
    Path file = PackFolder.at(folder).write("Config/descriptions.plist", typed);

    assertEquals(0, Run.check("--fix", folder).exit());
    assertEquals(meant, Files.readString(file));
  }

  @Test
  void anUnclearMistakeHoldsBackItsFileEvenIfHidden() throws IOException {
    String text = "{ a = b\n c = (x = y; z); } // oxp-ignore wrong-separator, unbalanced-bracket";
    Path file = PackFolder.at(folder).write("Config/descriptions.plist", text);

    String err = Run.check("--fix", folder).err();
    assertTrue(err.contains("the mistake on line 2 has no safe fix"), err);
    assertEquals(text, Files.readString(file));
  }

  @Test
  void aStringThatOnlyLooksLikeAFilesNameKeepsItsCase() throws IOException {
    PackFolder pack = PackFolder.at(folder);
    Path list = pack.write("Config/world-scripts.plist", "(\"tug.js\", \"ROPE.js\")");
    pack.write("Scripts/rope.js", "this.name = \"Rope\";");
    Path script = pack.write("Scripts/tug.js", "this.name = \"Tug.js\";");
    Run.check("--fix", folder);

    assertEquals("(\"tug.js\", \"rope.js\")", Files.readString(list));
    assertEquals("this.name = \"Tug.js\";", Files.readString(script));
  }
}
