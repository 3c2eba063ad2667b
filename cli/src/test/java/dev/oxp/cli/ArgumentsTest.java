package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          new  --author "Иван 日本" a.oxp     => new|--author|Иван 日本|a.oxp
          ".\\My Pack.oxp\\"                  => .\\My Pack.oxp\\
          "A b\\" --with "C d\\" --game none  => A b\\|--with|C d\\|--game|none
          "A b\\" --with "C d"                => A b\\|--with|C d
          "A b\\\\" x                         => A b\\|x
          --game="C:\\Oolite 1\\" x           => --game=C:\\Oolite 1\\|x
          \\\\server\\share\\ x               => \\\\server\\share\\|x
          "Jo \\"Ace\\" Bloggs" x             => Jo "Ace" Bloggs|x
          "Jo \\"Ace\\"" x                    => Jo "Ace"|x
          "a 5\\" gun" x                      => a 5" gun|x
          "Jo ""Ace"" Bloggs"                 => Jo "Ace" Bloggs
          a "" b                              => a||b
          a "never closed                     => a|never closed
          """)
  void aWindowsCommandLineIsSplit(String line, String expected) {
    assertEquals(expected, String.join("|", WindowsCommandLine.arguments(line)));
  }

  @Test
  void noCommandLineHasNoArguments() {
    assertEquals(List.of(), WindowsCommandLine.arguments(" "));
  }

  @Test
  void wildcardsOutsideQuotesAreExpanded(@TempDir Path folder) throws IOException {
    for (String name : List.of("b.OXP", "a (1).oxp", "c.oxz")) {
      Files.createFile(folder.resolve(name));
    }
    String in = folder + File.separator;
    String quoted = "\"" + folder + "\"" + File.separator;
    assertEquals(
        List.of(in + "a (1).oxp", in + "b.OXP", in + "c.oxz", in + "*.zip", in + "*.oxp"),
        WindowsCommandLine.arguments(
            "%1$s*.oxp %1$s?.oxz %1$s*.zip \"%2$s*.oxp\"".formatted(quoted, in)));
  }

  @Test
  void anEditorsArgumentsAreUnescaped() {
    assertEquals(
        List.of("--name=Я \"a+b\" *?%", ""),
        Arguments.unescaped("--name%3D%D0%AF+%22a%2Bb%22+%2A%3F%25", ""));
  }

  @Test
  void theQuoteThatJavaLeavesAfterAFolderIsDropped() throws IOException {
    assertEquals(
        List.of("My Pack.oxp\\", "Jo \"Ace\""),
        Arguments.fromJavaOnWindows("My Pack.oxp\"", "Jo \"Ace\""));
  }
}
