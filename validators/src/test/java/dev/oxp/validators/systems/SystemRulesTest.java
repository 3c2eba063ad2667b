package dev.oxp.validators.systems;

import static dev.oxp.validators.Fixture.assertFindings;

import org.junit.jupiter.api.Test;

class SystemRulesTest {
  @Test
  void systemKeys() {
    assertFindings(
        """
        //- Config/planetinfo.plist
        {
          "0 7" = {}; "7 255" = {}; universal = {}; "interstellar: 0 7 129" = {}; tug_moon = {};
          "8 7" = {};
          ^^^^^ warning invalid-system-key: from 0 to 7
          "0 256" = {};
          ^^^^^^^ warning invalid-system-key: 0 to 255
          "0, 07" = {};
          ^^^^^^^ warning invalid-system-key: `0 7`
          "interstellar 0 7 129" = {};
          ^^^^^^^^^^^^^^^^^^^^^^ warning invalid-system-key: `interstellar: 0 7 129`
          Universal = {};
          ^^^^^^^^^ warning invalid-system-key: `universal`
        }
        """);
  }

  @Test
  void anOriginMayBeASystemThatThePackRenames() {
    assertFindings(
        """
        //- Config/planetinfo.plist
        { "0 7" = { name = Tugholm; }; }
        //- Config/characters.plist
        { a = { origin = tugholm; }; b = { origin = 0; }; c = { origin = Lave; }; }
                                                                         ^^^^ warning unknown-origin
        """);
  }
}
