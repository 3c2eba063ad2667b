package dev.oxp.ide.names;

import static dev.oxp.ide.EditorFixture.open;
import static dev.oxp.validators.FixtureFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.ide.EditorFixture;
import dev.oxp.ide.RefusedException;
import dev.oxp.validators.FixtureFiles;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest {

  private static final String SHIPDATA = "Config/shipdata.plist";
  private static final String SCRIPT = "Config/script.js";

  private static Rename rename(EditorFixture editor, String name) {
    return Rename.of(editor.name(), name, () -> {});
  }

  private static String refusal(EditorFixture editor, String name) {
    return assertThrows(RefusedException.class, () -> rename(editor, name)).getMessage();
  }

  /** No name in this pack has two meanings, so a rename must do what a plain replacement does. */
  @ParameterizedTest
  @CsvSource({
    "AIs/tugAI.plist, TOWING, PULLING",
    "Config/script.js, base_tug, small_tug",
    "Config/script.js, tugboat, hauler",
    "Config/shipdata.plist, tug_owner, tug_boss",
    "AIs/tugAI.plist, tug_hail, tug_call",
    "Config/script.js, EQ_TUG_MINE, EQ_TOW_MINE",
    "Missions/tug.mission, $paid, $done",
    "Missions/tug.mission, TugScript, TowScript",
    "Config/script.js, tug_job, tug_task",
    "Config/script.js, tugAI.plist, towAI.plist",
    "Config/shipdata.plist, hull.png, skin.png"
  })
  void changesEveryUseInEveryLanguage(String from, String old, String name) {
    EditorFixture editor = open(LinkedPack.FILES).at(from, old);
    assertEquals(old, Rename.prepare(editor.name()).symbol().name());

    rename(editor, name).changes().forEach(editor::apply);

    FixtureFiles.split(LinkedPack.FILES.replace(old, name))
        .forEach((file, text) -> assertEquals(text, editor.text(file), file));
  }

  @Test
  void aBareNameGetsQuotesAndAFileKeepsItsExtension() {
    EditorFixture editor = open(LinkedPack.FILES).at(SHIPDATA, "tugAI.plist");
    rename(editor, "my AI").changes().forEach(editor::apply);
    assertHas(editor.text(), "ai_type = \"my AI.plist\";");
    assertTrue(Files.exists(editor.file("AIs/my AI.plist")));
  }

  @Test
  void whatIsTheGamesIsRefused() {
    assertHas(
        refusal(open(LinkedPack.FILES).at(SHIPDATA, "adder"), "x"),
        "`adder` is the game's",
        "never changes");
    assertHas(
        refusal(open(LinkedPack.FILES).at("AIs/tugAI.plist", "GLOBAL"), "x"), "is the game's");
    assertHas(
        refusal(open("//- Config/shipdata.plist\n{ a = { roles = pir§ate; }; }"), "x"),
        "is the game's");
  }

  @Test
  void aNameThatWillNotDoIsRefused() {
    assertHas(
        refusal(open(LinkedPack.FILES).at(SHIPDATA, "base_tug"), "big_tug"), "exists already");
    assertHas(refusal(open(LinkedPack.FILES).at(SHIPDATA, "base_tug"), "a\"b"), "can have only");
    assertHas(refusal(open(LinkedPack.FILES).at(SHIPDATA, "tugAI"), "../x.plist"), "can have only");
    assertHas(
        refusal(open(LinkedPack.FILES).at(SHIPDATA, "tugAI"), "OTHERAI.plist"), "exists already");
    assertHas(refusal(open(LinkedPack.FILES).at(SCRIPT, "$paid"), "shipDied"), "exists already");
  }

  @Test
  void aDependencyIsNeverChanged() {
    EditorFixture editor = open(LinkedPack.WITH_DEPENDENCY);
    assertHas(refusal(editor, "x"), "belongs to dep.oxz", "never changes");

    Rename own = rename(editor.at(SHIPDATA, "mine"), "ours");

    assertEquals(1, own.changes().size());
    assertHas(
        own.note().orElseThrow(),
        "still used in packs that a rename never changes: dep.oxz/Config/shipdata.plist:2");
  }

  @Test
  void aStringThatMayBeTheNameIsLeftAndListed() {
    Rename rename =
        rename(
            open(
                """
                //- Config/shipdata.plist
                { my§_tug = {}; }
                //- Config/script.js

                var key = 'my_tug';
                """),
            "x");

    assertEquals(1, rename.changes().size());
    assertHas(
        rename.withoutChoices().note().orElseThrow(),
        "may mean something else: Config/script.js:2");
  }

  @Test
  void renamingAFileChangesWhatNamesIt() {
    EditorFixture editor = open(LinkedPack.FILES);

    Rename.following(editor.view("Models/tug.dat"), "tow.dat", () -> {})
        .changes()
        .forEach(editor::apply);

    assertHas(editor.text(SHIPDATA), "model = \"tow.dat\"");
  }

  @ParameterizedTest
  @CsvSource({
    "Config/descriptions.plist, tug_hail, 12, fills in `[12]` itself",
    "Config/descriptions.plist, tug_hail, commander_name, fills in",
    "Config/equipment.plist, EQ_TUG_MINE, EQ_TUG, another kind of equipment",
    "Config/equipment.plist, EQ_TUG_MINE, EQ_WEAPON_TUG_MINE, another kind of equipment"
  })
  void aNameThatTheGameWouldTreatDifferentlyIsRefused(
      String file, String old, String name, String reason) {
    assertHas(refusal(open(LinkedPack.FILES).at(file, old), name), reason);
  }

  private static EditorFixture twoPacksWithOneFile() {
    return open(
        """
        //- a.oxp/Config/shipdata.plist
        { a = { script = "o§ld.js"; }; }
        //- a.oxp/Scripts/old.js
        //- b.oxp/Config/shipdata.plist
        { b = { script = "old.js"; }; }
        //- b.oxp/Scripts/old.js
        """);
  }

  @Test
  void eachPacksCopyOfAFileMovesWithItsUses() {
    EditorFixture editor = twoPacksWithOneFile();

    rename(editor, "fresh").changes().forEach(editor::apply);

    for (String pack : List.of("a.oxp/", "b.oxp/")) {
      assertHas(editor.text(pack + SHIPDATA), "fresh.js");
      assertTrue(Files.exists(editor.file(pack + "Scripts/fresh.js")), pack);
    }
  }

  @ParameterizedTest
  @CsvSource({"a.oxp/, b.oxp/", "b.oxp/, a.oxp/"})
  void renamingOneCopyOfAFileChangesOnlyItsOwnPack(String own, String other) {
    EditorFixture editor = twoPacksWithOneFile();

    Rename.following(editor.view(own + "Scripts/old.js"), "fresh.js", () -> {})
        .changes()
        .forEach(editor::apply);

    assertHas(editor.text(own + SHIPDATA), "fresh.js");
    assertHas(editor.text(other + SHIPDATA), "old.js");
  }
}
