package dev.oxp.validators.assets;

import static dev.oxp.validators.Fixture.assertFindings;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.validators.Fixture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrphanScriptsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          this.$title = "Kettle";         | Scripts/kettle.js       | this.activated = function () {};                   | warning
          this.$title = "Kettle";         | Scripts/kettle.js       | this.$boil = function () {};                       |
          this.$file = "Kettle.js";       | Scripts/kettle.js       | this.activated = function () {};                   |
          this.$file = this.name + ".js"; | Scripts/kettle.js       | this.activated = function () {};                   |
          this.$file = "ket" + this.name; | Scripts/kettle.js       | this.activated = function () {};                   |
          // kettle.js is not ready       | Scripts/kettle.js       | this.activated = function () {};                   |
          //                              | Scripts/kettle_old.js   | this.activated = function () {};                   |
          //                              | Scripts/main_v2.js      | this.startUp = function () {};                     |
          //                              | Scripts/first.js        | this.name = "Main"; this.startUp = function () {}; |
          //                              | Scripts/later/kettle.js | this.activated = function () {};                   |
          """)
  void aScriptWithHandlersShouldBeLoaded(
      String main, String file, String code, @Nullable String severity) {
    String pack =
        """
        //- Config/world-scripts.plist
        ("main.js")
        //- Scripts/main.js
        this.name = "Main"; %s
        //- %s
        %s
        """;
    assertEquals(
        Stream.ofNullable(severity).toList(),
        Fixture.severities("unused-file", pack.formatted(main, file, code)));
  }

  @Test
  void aMisspeltNameIsOneMistake() {
    assertFindings(
        """
        //- Config/world-scripts.plist
        ("ketle.js")
         ^^^^^^^^^^ error missing-file
        //- Scripts/kettle.js
        this.name = "Kettle"; this.startUp = function () {};
        """);
  }

  @Test
  void aPackOfResourcesLoadsNothingItself() {
    assertFindings(
        """
        //- Scripts/kettle.js
        this.name = "Kettle"; this.startUp = function () {};
        """);
  }

  @Test
  void aLibraryHoldsScriptsForOthers() {
    assertFindings(
        """
        //- manifest.plist
        { identifier = "test.pack"; title = "Kitchen Library"; version = 1; required_oolite_version = 1.92; }
        //- Config/script.js
        this.name = "Main";
        //- Scripts/kettle.js
        this.name = "Kettle"; this.activated = function () {};
        """);
  }
}
