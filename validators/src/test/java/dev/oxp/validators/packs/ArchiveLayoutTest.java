package dev.oxp.validators.packs;

import static dev.oxp.validators.Fixture.assertFindings;

import org.junit.jupiter.api.Test;

class ArchiveLayoutTest {
  private static final String MANIFEST =
      """
      //- tug.oxz/manifest.plist
      { identifier = tug; title = Tug; version = 1; required_oolite_version = 1.90; }
      """;

  @Test
  void aVariantInAFolderIsNoFaultWhereTheRootHasContent() {
    assertFindings(
        MANIFEST
            + """
            //- tug.oxz/descriptions.plist
            { tug_hail = "Ahoy"; }
            //- tug.oxz/german/descriptions.plist
            { tug_hail = "Ahoi"; }
            """);
  }

  @Test
  void contentThatIsAllInAFolderIsAnError() {
    assertFindings(
        MANIFEST
            + """
            //- tug.oxz/Tug/Config/descriptions.plist
            { tug_hail = "Ahoy"; }
            ^file error archive-too-deep
            """);
  }

  @Test
  void aFoldersLetterCaseIsAnErrorOnlyIfTheGameLooksThere() {
    assertFindings(
        MANIFEST
            + """
            //- tug.oxz/config/script.js
            this.name = "Tug"; this.$horn = "tug_" + "horn.ogg";
            ^file error file-name-case: `Config`
            //- tug.oxz/sounds/tug_horn.ogg
            ^file error file-name-case: `Sounds`
            //- tug.oxz/ais/nullAI.plist
            { GLOBAL = { }; }
            ^file error file-name-case: `AIs`
            //- tug.oxz/images/screenshot.png
            ^file warning file-name-case: `Images`
            //- tug.oxz/scripts/release.sh
            //- tug.oxz/models/tug.blend
            """);
  }
}
