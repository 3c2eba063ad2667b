package dev.oxp.preview.character;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.preview.world.Shown;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CharacterPreviewTest {
  @TempDir Path folder;

  private Shown character(String body) throws IOException {
    return Shown.of(
        folder,
        "//- Scripts/c.js\nfor (;;) {}\n//- Config/characters.plist\n{ c = { " + body + " }; }");
  }

  @Test
  void saysWhatIsFixedAndWhatIsByChance() throws IOException {
    character("name = Ada; origin = Lave; role = police;")
        .says(
            "c",
            "Name Ada fixed by `name`",
            "Home Lave fixed by `origin`",
            "Insurance 125 fixed, as generated",
            "from Lave by chance",
            "Other samples Description Species");
  }

  @Test
  void aSeedAndAnOriginLeaveNothingToChance() throws IOException {
    String words = character("random_seed = \"1 2 3 4 5 6\"; origin = 7;").words("c");
    assertTrue(words.contains("a human colonial from Lave"), words);
    assertFalse(words.contains("by chance"), words);
  }

  @Test
  void aBountyPaysByTheGovernment() throws IOException {
    character("bounty = 100; insurance = 0;")
        .says("c", "Anarchy 50.0 ₢ bounty always", "Corporate State 120.0 ₢ bounty always");
  }

  @Test
  void withBothClaimsTheGovernmentMayTakeTheBounty() throws IOException {
    character("bounty = 100; insurance = 110;")
        .says(
            "c",
            "Anarchy 60.0 ₢ insurance always",
            "Feudal 60.0 ₢ bounty 1 in 8 Feudal 50.0 ₢ insurance 7 in 8",
            "Democracy 110.0 ₢ bounty always");
  }

  @Test
  void withNeitherNothingIsPaid() throws IOException {
    character("role = slave;").says("c", "becomes a ton of slaves");
  }

  @Test
  void theReportIsInTheWordsOfDescriptions() throws IOException {
    Shown.of(
            folder,
            """
            //- Config/descriptions.plist
            { "rescue-reward-for-@@-@-credits" = "Saved %@ (%@) for %@."; }
            //- Config/characters.plist
            { c = { name = "$1"; short_description = poet; bounty = 0; insurance = 7; }; }
            """)
        .says("c", "Saved $1 (poet) for 7.0.");
  }

  @Test
  void aScriptIsNamedAndNotRun() throws IOException {
    Shown scripted = character("script = c.js; bounty = 5;");
    scripted.says("c", "handles this character");
    assertEquals(List.of(), scripted.view("c", false).notes());
    assertFalse(scripted.words("c").contains("Anarchy"));
    character("script_actions = (\"awardCredits: 1\");").says("c", "`script_actions` handle this");
  }

  @Test
  void whatIsMissingIsNamed() throws IOException {
    character("script = gone.js; origin = Atlantis; bounty = 10; insurance = 0;")
        .says("c", "no script `gone.js`", "no system `Atlantis`", "Anarchy 5.0");
  }
}
