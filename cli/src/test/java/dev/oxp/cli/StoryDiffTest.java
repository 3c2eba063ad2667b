package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoryDiffTest {
  private static final String STORY =
      """
      story job {
        title: "Job"
        stage first { go to second }
        stage second {
          give 5 credits
          end with paid
        }
        ending paid { }
      }
      """;

  @TempDir Path folder;

  private Run diff(String newer) throws IOException {
    PackFolder was = PackFolder.at(folder.resolve("old/a.oxp"));
    PackFolder is = PackFolder.at(folder.resolve("new/a.oxp"));
    was.write("Missions/a.mission", STORY);
    is.write("Missions/a.mission", newer);
    return Run.of("diff", "--game", "none", "--format", "json", was.path(), is.path());
  }

  @Test
  void layoutIsNoChange() throws IOException {
    assertEquals(List.of(), diff("// A job.\n" + STORY.replace("  ", "\t")).each("rule"));
  }

  @Test
  void aChangedStoryWantsANewVersion() throws IOException {
    assertEquals(List.of("version-not-raised"), diff(STORY.replace("5", "6")).each("rule"));
  }

  @Test
  void aRenamedStageHarmsSavedGames() throws IOException {
    Run run = diff(STORY.replace("second", "last"));
    assertTrue(run.out().contains("The stage `second` of the story `job` is gone."), run.out());
    assertEquals(1, run.exit());
  }
}
