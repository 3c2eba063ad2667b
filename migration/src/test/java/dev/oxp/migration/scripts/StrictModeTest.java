package dev.oxp.migration.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.migration.MigrationFixture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrictModeTest {
  private static MigrationFixture migrate(String script) {
    return MigrationFixture.migrate(new StrictMode(), "//- Config/script.js\n" + script + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          /* A. */¶this.name = 'a'; → /* A. */¶"use strict";¶this.name = 'a';
          // Starts.¶this.startUp = function () {}; → "use strict";¶// Starts.¶this.startUp = function () {};
          "use strict"¶this.name = 'a'; → "use strict";¶this.name = 'a';
          [1].forEach(function () { log(this.name); }.bind(this)); → "use strict";¶[1].forEach(function () { log(this.name); }.bind(this));
          this.$n = 1; this.$f = function () { $n = 2; }; → "use strict";¶this.$n = 1; this.$f = function () { $n = 2; };
          """)
  void addsIt(String before, String after) {
    assertEquals(
        after.replace('¶', '\n') + "\n",
        migrate(before.replace('¶', '\n')).text("Config/script.js"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '#',
      textBlock =
          """
          count = 1; → not declared
          for (key in {}) {} → not declared
          clock.seconds = 1; → read-only
          other.isPlayer = true; → read-only
          Object.freeze(other); other.n = 1; → read-only
          with (other) {} → with
          log(010); → not added
          if (other) { function f() {} } → inside a block
          log({a: 1, a: 2}); → refuse
          log(arguments.callee); → `arguments`
          other = 1; log(arguments[0]); → `arguments`
          eval('var a'); → `eval`
          const n = 1; n = 2; → constant
          [1].forEach(function () { log(this.system); }); → global object
          function f() { return this; } f(); → global object
          function f() { return this; } f.call(null); → global object
          (function () { log(this.system); })(); → global object
          other(function () { log(this.system); }); → global object
          """)
  void listsWhatItWouldChange(String code, String reason) {
    MigrationFixture migrated =
        migrate("this.name = 'a'; this.$f = function (other) { " + code + " };");
    assertEquals("", migrated.changes());
    assertTrue(migrated.left().contains(reason), migrated.left());
  }
}
