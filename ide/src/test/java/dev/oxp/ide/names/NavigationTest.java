package dev.oxp.ide.names;

import static dev.oxp.ide.EditorFixture.open;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.ide.EditorFixture;
import dev.oxp.validators.FixtureFiles;
import dev.oxp.workspace.Workspace;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest {

  private static List<String> definitions(Occurrence name) {
    return Navigation.definitions(name).stream()
        .map(
            place ->
                place.view().file().path() + ":" + place.view().source().line(place.span().start()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "AIs/tugAI.plist, TOWING, AIs/tugAI.plist:2",
    "Config/script.js, base_tug, Config/shipdata.plist:1",
    "Config/script.js, tugboat, Config/shipdata.plist:1",
    "Config/shipdata.plist, tug_owner, Config/characters.plist:1",
    "AIs/tugAI.plist, tug_hail, Config/descriptions.plist:1",
    "Config/script.js, EQ_TUG_MINE, Config/equipment.plist:1",
    "Missions/tug.mission, $paid, Config/script.js:2",
    "Missions/tug.mission, TugScript, Config/script.js:1",
    "Config/script.js, tug_job, Missions/tug.mission:1",
    "Config/script.js, tugAI.plist, AIs/tugAI.plist:1",
    "Config/shipdata.plist, hull.png, Textures/hull.png:1"
  })
  void aNameIsFollowedAcrossFilesAndLanguages(String from, String name, String definition) {
    EditorFixture editor = open(LinkedPack.FILES).at(from, name);
    long uses =
        FixtureFiles.split(LinkedPack.FILES).values().stream()
            .flatMap(text -> Pattern.compile(name, Pattern.LITERAL).matcher(text).results())
            .count();

    assertEquals(List.of(definition), definitions(editor.name()));
    assertEquals(
        uses, Navigation.references(editor.name().symbol(), editor.view(), () -> {}).size());
  }

  @Test
  void aDefinitionMayBeInAnArchive() {
    Occurrence name = open(LinkedPack.WITH_DEPENDENCY).name();

    assertEquals(List.of("Config/shipdata.plist:2"), definitions(name));
    assertEquals("dep.oxz", Navigation.definitions(name).get(0).view().pack().name());
  }

  @Test
  void highlightsTellADefinitionFromAUse() {
    EditorFixture editor = open(LinkedPack.FILES).at("AIs/tugAI.plist", "TOWING");

    assertEquals(
        List.of("uses TOWING", "defines TOWING"),
        Navigation.highlights(editor.name()).stream()
            .map(each -> (each.defines() ? "defines " : "uses ") + editor.text(each.span()))
            .toList());
  }

  @Test
  void theNameOfAFileLeadsToIt() {
    assertEquals(
        List.of("AIs/tugAI.plist:1", "Models/tug.dat:1", "Textures/hull.png:1"),
        Occurrences.in(open(LinkedPack.FILES).view("Config/shipdata.plist")).stream()
            .filter(name -> name.symbol() instanceof Symbol.File)
            .flatMap(name -> definitions(name).stream())
            .toList());
  }

  @Test
  void aSearchMatchesLettersInTheirOrder() {
    Workspace workspace = open(LinkedPack.FILES).projects().workspaces().get(0);

    assertEquals(
        List.of("big_tug"),
        Navigation.search(workspace, "bgtug", () -> {})
            .map(found -> found.symbol().name())
            .toList());
  }
}
