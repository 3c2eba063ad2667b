package dev.oxp.validators.missions;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.RealValue;
import dev.oxp.dsl.model.SystemName;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.missions.MissionCharts;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.systems.Galaxies;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

@RulePage(
    summary = "A mission or a story names a system that its galaxy does not have.",
    why =
        """
        Names are looked up in the mission's galaxy, in any letter case, with the changes that
        the packs' planetinfo.plist files make. Where two systems of a galaxy share a name,
        write the ID of the one that you mean. An ID is a whole number.
        """,
    wrong =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: first
          source: Lave
          destination: Leesty
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
        }
        //- Config/script.js
        this.name = "Tug";
        """,
    right =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
        }
        //- Config/script.js
        this.name = "Tug";
        """)
public final class UnknownSystem implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Mission mission : MissionChecks.in(file)) {
      for (Value system : MissionFields.systems(mission)) {
        if (system instanceof SystemName name) {
          MissionFields.galaxy(mission).ifPresent(galaxy -> check(file, galaxy, name));
        } else if (system instanceof RealValue) {
          file.warning(
              system.span(),
              "No system has the ID %s: an ID is a whole number."
                  .formatted(Values.describe(system)));
        }
      }
    }
    for (Story story : Stories.in(file.file())) {
      if (reportWrongGalaxy(file, story)) {
        continue;
      }
      for (Phrase system : story.all(Form.SYSTEM).toList()) {
        if (system.value().orElse(null) instanceof SystemName name) {
          story.galaxy().ifPresent(galaxy -> checkInStory(file, story, galaxy, name));
        } else if (MissionCharts.of(file.workspace())
            .system(0, system.value().orElseThrow())
            .isEmpty()) {
          file.error(
              system.span(), "No system has this ID: an ID is a whole number from 0 to 255.");
        }
      }
    }
  }

  /**
   * If its galaxy has none of several systems, and another has them all, the galaxy is the slip.
   */
  private static boolean reportWrongGalaxy(FileCheck file, Story story) {
    Galaxies galaxies = Galaxies.of(file.workspace());
    List<String> names = Stories.texts(story, Form.SYSTEM).map(Text::getValue).distinct().toList();
    Optional<String> right =
        story
            .galaxy()
            .filter(
                own ->
                    names.size() > 1
                        && names.stream()
                            .allMatch(name -> galaxies.galaxy(own).named(name).isEmpty()))
            .flatMap(
                unused ->
                    IntStream.range(0, Galaxy.COUNT)
                        .boxed()
                        .filter(
                            other ->
                                names.stream()
                                    .noneMatch(
                                        name -> galaxies.galaxy(other).named(name).isEmpty()))
                        .findFirst())
            .map(MissionFields.GALAXIES::get);
    right.ifPresent(
        word -> {
          Span span = story.fact(Form.GALAXY).orElseThrow().get("galaxy").span();
          file.error(
                  span,
                  "The systems that this story names are all in the %s galaxy.".formatted(word))
              .fix(new Fix("Write " + Wording.code(word), new Edit(span, word)));
        });
    return right.isPresent();
  }

  /** A word that is no system may be a slip for one of the story's own places. */
  private static void checkInStory(FileCheck file, Story story, int galaxy, SystemName name) {
    Optional<String> place =
        Spelling.nearest(
            name.getValue(),
            Stream.concat(
                Stream.of("home"),
                story.phrase().lines(Form.CHOSEN_PLACE).stream().map(Phrase::name)));
    if (place.isPresent()
        && Galaxies.of(file.workspace()).galaxy(galaxy).named(name.getValue()).isEmpty()) {
      file.error(name.span(), "There is no system or place " + Wording.code(name.getValue()) + ".")
          .suggest(name, place);
    } else {
      check(file, galaxy, name);
    }
  }

  private static void check(FileCheck file, int index, SystemName name) {
    Galaxies galaxies = Galaxies.of(file.workspace());
    Galaxy galaxy = galaxies.galaxy(index);
    List<String> ids =
        galaxy.named(name.getValue()).stream().map(system -> String.valueOf(system.id())).toList();
    String where = Wording.code(name.getValue()) + " " + MissionChecks.inGalaxy(index);
    if (ids.size() > 1) {
      file.error(
          name.span(),
          "There is more than one %s. Write its ID instead: %s."
              .formatted(where, Wording.series(ids, "or")));
    } else if (ids.isEmpty()) {
      Optional<String> elsewhere =
          galaxies.named(name.getValue()).stream()
              .findFirst()
              .map(other -> " There is one " + MissionChecks.inGalaxy(other.galaxy()) + ".");
      String advice =
          MissionChecks.mayLackAPack(file)
              ? " If another pack renames one, supply that with `--with`."
              : "";
      file.error(name.span(), "There is no system " + where + "." + elsewhere.orElse(advice))
          .suggest(
              name,
              Spelling.nearest(name.getValue(), galaxy.systems().stream().map(StarSystem::name)));
    }
  }
}
