package dev.oxp.validators.assets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.validators.Fixture;
import dev.oxp.validators.rule.Diagnostic;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnusedFileTest {
  private static final String PACK =
      """
      //- Config/world-scripts.plist
      ("tug.js", "rope.js")
      //- Scripts/rope.js
      this.name = "Rope";
      //- Scripts/tug.js
      this.name = "Tug"; this.$picture = %s;
      //- %s
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "tug_1.png"        | Images/tug_2.png    | unused-file
          "tug 2.png"        | Images/tug 2.png    |
          "tug_" + this.name | Images/tug_2.png    |
          this.name + ".png" | Images/hook.png     |
          this.name + ".png" | Sounds/hook.ogg     | unused-file
          ""                 | Sounds/beep.ogg     |
          "beep.ogg"         | Sounds/beep.ogg     | replaces-core-file
          ""                 | Textures/notes.txt  |
          """)
  void aFileIsUnusedOnlyIfNothingCanBeNamingIt(String use, String file, @Nullable String rule) {
    assertEquals(
        Stream.ofNullable(rule).toList(),
        Fixture.findings(PACK.formatted(use, file)).stream().map(Diagnostic::rule).toList());
  }

  @Test
  void aPackOfResourcesIsForOthersToUse() {
    Fixture.assertFindings("//- Textures/a.png\n//- Textures/b.png\n");
  }
}
