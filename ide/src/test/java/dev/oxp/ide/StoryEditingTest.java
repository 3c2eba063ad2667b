package dev.oxp.ide;

import static dev.oxp.ide.EditorFixture.open;
import static dev.oxp.validators.FixtureFiles.assertHas;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.text.Edit;
import dev.oxp.ide.completion.Completion;
import dev.oxp.ide.completion.Proposal;
import dev.oxp.ide.hover.Hover;
import dev.oxp.ide.names.Navigation;
import dev.oxp.ide.names.Rename;
import dev.oxp.ide.structure.Fold;
import dev.oxp.ide.structure.Formatting;
import dev.oxp.ide.structure.Highlight;
import dev.oxp.ide.structure.OutlineItem;
import dev.oxp.ide.syntax.Snippet;
import dev.oxp.validators.FixtureFiles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoryEditingTest {
  private static final String FILE = "Missions/tale.mission";
  private static final String PACK =
      """
      //- Missions/tale.mission
      story tug_tale {
        title: "A tale"
        galaxy: first
        worldScript: TaleScript
        variable trust: 0
        place hideout: an anarchy 2 to 4 jumps away
        ship raider {
          type: "[own_ship]"
          escorts: 2 own_role
          equipment: EQ_OWN
        }
        stage hunt {
          raider appears in hideout
          destroy raider
          add 1 to trust
          give 1 ton of own_good
          call $cheer
          screen "Done" {
            text: \"""
              You have {trust} friends,
              and none in {hideout}. {trust}!
              \"""
            choice "Again" { go to hunt }
          }
          dock at Leesti
          end with triumph
        }
        ending triumph { }
      }
      //- Missions/sequel.mission
      story sequel {
        title: "More"
        offered after: tug_tale
        offered if: tug_tale ended with triumph
        stage only { end with over }
        ending over { }
      }
      //- Config/script.js
      this.name = "TaleScript";
      this.$cheer = function () { log(missionVariables.tug_tale_trust, missionVariables.tug_tale_stage); };
      //- Config/shipdata.plist
      { own_ship = { like_ship = adder; roles = "own_role"; }; }
      //- Config/equipment.plist
      ((1, 10, Winch, EQ_OWN, Pulls))
      //- Config/trade-goods.plist
      { own_good = { name = Rope; }; }
      """;

  private static Rename rename(EditorFixture editor, String name) {
    return Rename.of(editor.name(), name, () -> {});
  }

  /** No name in this pack has two meanings, so a rename must do what a plain replacement does. */
  @ParameterizedTest
  @CsvSource({
    "tug_tale,true",
    "trust,true",
    "hideout,true",
    "raider,true",
    "hunt,true",
    "triumph,true",
    "own_ship,false",
    "own_role,false",
    "EQ_OWN,false",
    "own_good,false",
    "$cheer,false",
    "TaleScript,false"
  })
  void aRenameChangesEveryUseAndSaysWhatIsSaved(String old, boolean isSaved) {
    EditorFixture editor = open(PACK).at(FILE, old);
    Rename rename = rename(editor, old + "2");
    rename.changes().forEach(editor::apply);
    FixtureFiles.split(PACK.replace(old, old + "2"))
        .forEach((file, text) -> assertEquals(text, editor.text(file), file));
    assertEquals(isSaved, rename.note().orElse("").contains("Saved games"));
  }

  @ParameterizedTest
  @CsvSource({
    "trust,hideout",
    "trust,status",
    "trust,reward",
    "hideout,Leesti",
    "tug_tale,sequel",
    "hunt,_a"
  })
  void aRenameThatWouldChangeTheMeaningIsRefused(String old, String name) {
    assertThrows(RefusedException.class, () -> rename(open(PACK).at(FILE, old), name));
  }

  @ParameterizedTest
  @CsvSource({
    "Config/script.js,trust,trust",
    "Missions/sequel.mission,triumph,triumph",
    "Config/script.js,tug_tale_stage,tug_tale"
  })
  void aNameLeadsToItsDeclaration(String file, String text, String declared) {
    EditorFixture editor = open(PACK).at(file, text);
    List<Location> found = Navigation.definitions(editor.name());
    assertEquals(List.of(FILE), found.stream().map(place -> place.view().file().path()).toList());
    assertEquals(declared, found.get(0).view().source().text(found.get(0).span()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          destroy raider => make its pilot eject
          raider appears => escorts: 2 own_role
          Leesti => system 55 in galaxy 1
          anarchy => A government
          "Again" => An answer that the player can pick
          trust} => variable trust: 0
          """)
  void hoverExplainsWordsAndNames(String text, String part) {
    EditorFixture editor = open(PACK).at(FILE, text);
    assertHas(
        Hover.at(editor.view(), editor.cursor(), (file, value) -> List.of()).orElseThrow().text(),
        part);
  }

  private static Stream<String> outline(List<OutlineItem> items, String indent) {
    return items.stream()
        .flatMap(
            item ->
                Stream.concat(
                    Stream.of(indent + item.name()), outline(item.children(), indent + ">")));
  }

  @Test
  void hasAnOutlineAndFolds() {
    FileView view = open(PACK).view(FILE);
    assertEquals(
        List.of(
            "tug_tale",
            ">trust",
            ">hideout",
            ">raider",
            ">hunt",
            ">>screen \"Done\"",
            ">>>choice \"Again\"",
            ">triumph"),
        outline(OutlineItem.in(view), "").toList());
    assertTrue(
        Fold.in(view).containsAll(List.of(new Fold(12, 26, false), new Fold(19, 22, false))));
  }

  @Test
  void aWordIsColouredByHowItsLineIsRead() {
    EditorFixture editor =
        open(
            "//- "
                + FILE
                + "\n"
                + "§story a {\n"
                + "offered at: Lave\n"
                + "ship dock { }\n"
                + "stage b { dock\n"
                + "dock turns hostile } }");
    assertEquals(
        "story KEYWORD, a THING, offered KEY, at KEY, Lave CONSTANT, ship KEYWORD, dock THING,"
            + " stage KEYWORD, b STATE, dock KEYWORD, dock THING, turns KEYWORD, hostile CONSTANT",
        Highlight.in(editor.view()).stream()
            .map(each -> editor.text(each.span()) + " " + each.kind())
            .collect(joining(", ")));
  }

  private static EditorFixture typing(String line) {
    return open(
        PACK.substring(0, PACK.indexOf("    raider appears"))
            + "    "
            + line
            + "\n"
            + PACK.substring(PACK.indexOf("//- Missions/sequel")));
  }

  /** The file ends at the cursor's line, with its braces still open. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          car§ => carry … to … => carry 5 tons of food to place
          § => hail … with … => hail ship_name with ""
          rai§ => raider => raider
          raider § => turns => raider turns
          raider appears near § => the sun => raider appears near the sun
          go to § => hunt => go to hunt
          dock at Lee§ => Leesti => dock at Leesti
          dock at § => hideout => dock at hideout
          give 5 tons of § => liquor_wines => give 5 tons of liquor_wines
          give equipment EQ_O§ => EQ_OWN => give equipment EQ_OWN
          if rank is § => at least => if rank is at least
          if rank is at least § => mostly harmless => if rank is at least mostly harmless
          if leg§ => legal status is clean => if legal status is clean
          when pl§ => player gives up => when player gives up
          if sequel ended with § => over => if sequel ended with over
          call § => $cheer => call $cheer
          message "Hello, {tr§ => trust => message "Hello, {trust}
          screen "A" { model:§ => [own_ship] => screen "A" { model: "[own_ship]"
          screen "A" { model: "[ow§ => [own_ship] => screen "A" { model: "[own_ship]"
          screen "A" { cho§ => choice … => screen "A" { choice ""
          """)
  void completesAHalfTypedLine(String typed, String label, String expected) {
    EditorFixture editor = typing(typed);
    List<Proposal> all = Completion.at(editor.view(), editor.cursor()).proposals();
    Proposal chosen =
        all.stream()
            .filter(each -> each.label().equals(label))
            .findFirst()
            .orElseThrow(
                () -> new AssertionError(all.stream().map(Proposal::label).limit(60).toList()));
    editor.apply(new Edit(chosen.span(), Snippet.plain(chosen.snippet())));
    assertEquals(
        expected, editor.text().lines().reduce((first, last) -> last).orElseThrow().strip());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"// go to §", "message \"Go to §", "give 5§", "nonsense here §", "}\nstage §"})
  void proposesNothingWhereNothingFits(String typed) {
    EditorFixture editor = typing(typed);
    assertEquals(List.of(), Completion.at(editor.view(), editor.cursor()).proposals());
  }

  @Test
  void theTemplateIsAWholeStory() {
    EditorFixture editor = open("//- " + FILE + "\nsto§");
    Proposal story =
        Completion.at(editor.view(), editor.cursor()).proposals().stream()
            .filter(each -> each.label().equals("story"))
            .findFirst()
            .orElseThrow();
    assertEquals(
        List.of(), editor.apply(new Edit(story.span(), Snippet.plain(story.snippet()))).findings());
  }

  @Test
  void formattingKeepsCommentsAndLinesThatGoOn() {
    EditorFixture editor =
        open(
            """
            //- Missions/tale.mission
            §story a{ // why
            title  :"A"
            offered if: credits is 1 and
               chance of 5%
            stage   b
            {
            /* how */
            if kills is 1{end with c}otherwise{
            message
            "Two  spaces"
            }
            end  with c
            }
            ending c {}
            }
            """);
    assertEquals(
        """
        story a { // why
        \ttitle: "A"
        \toffered if: credits is 1 and
        \t\tchance of 5%
        \tstage b
        \t{
        \t\t/* how */
        \t\tif kills is 1 { end with c } otherwise {
        \t\t\tmessage
        \t\t\t\t"Two  spaces"
        \t\t}
        \t\tend with c
        \t}
        \tending c { }
        }
        """,
        editor.apply(Formatting.of(editor.view()).orElseThrow()).text());
    assertEquals(Optional.empty(), Formatting.of(editor.view()));
  }
}
