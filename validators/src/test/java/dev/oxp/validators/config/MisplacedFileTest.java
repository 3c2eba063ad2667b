package dev.oxp.validators.config;

import static dev.oxp.validators.Fixture.assertFindings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisplacedFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          Config/script.js.txt | this.name = "Tug"; | Rename it to `script.js`
          script.js.js | this.name = "Tug"; | Rename it to `script.js`
          Config/script.txt | this.name = "Tug"; | Rename it to `script.js`
          Config/shipdata.txt | /* Tugs. */ { } | Rename it to `shipdata.plist`
          Config/shipdata | { } | Rename it to `shipdata.plist`
          Config/shipdata.xml | <?xml version="1.0"?> | Rename it to `shipdata.plist`
          Config/world-scripts.txt | ("tug.js") | Rename it to `world-scripts.plist`
          AIs/nullAI.plist.txt | { } | Rename it to `nullAI.plist`
          Missions/a.mission.txt | mission a { } | Rename it to `a.mission`
          Missions/a.txt | mission a { } | Rename it to `a.mission`
          Missions/a.txt | story a { } | Rename it to `a.mission`
          Tests/a.js.txt | test(); | Rename it to `a.js`
          oxp.json.txt | { } | OXP Workbench reads no file named `oxp.json.txt`
          Config/oxp.json | { } | only beside manifest.plist
          Scripts/script.js | this.name = "Tug"; | Move it to `Config`
          Tug/Config/shipdata.plist | { } | does not look for `Config` inside `Tug`
          Config/Config/shipdata.plist | { } | does not look for `Config` inside `Config`
          Tug/Scripts/tug.js | this.name = "Tug"; | does not look for `Scripts` inside `Tug`
          """)
  void aFileThatIsNeverReadIsReported(String path, String text, String message) {
    assertFindings("//- %s\n%s\n^file warning misplaced-file: %s\n".formatted(path, text, message));
  }

  @Test
  void aBuriedConfigIsReportedBesideOtherContent() {
    assertFindings(
        """
        //- AIs/nullAI.txt
        Notes.
        //- Tug/Config/shipdata.plist
        { }
        ^file warning misplaced-file: inside `Tug`
        """);
  }

  @Test
  void notesSparesAndVariantsAreLeftAlone() {
    assertFindings(
        """
        //- Config/script.js
        this.name = "Tug";
        //- Config/script.js.txt
        this.name = "Old";
        //- equipment.txt
        (What the tug carries)
        //- Config/shipdata.bak
        { }
        //- Missions/ideas.txt
        A mission to Lave.
        //- Optional/Config/shipdata.plist
        { }
        //- src/Textures/hull.png
        """);
  }
}
