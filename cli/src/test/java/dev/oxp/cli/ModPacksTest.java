package dev.oxp.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.oxp.cli.options.PathNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that see a folder of packs as the game merges it. */
class ModPacksTest {
  @TempDir Path folder;

  private PackFolder pack(String name, String identifier, String more) throws IOException {
    PackFolder pack = new PackFolder(folder.resolve(name));
    pack.write(
        "manifest.plist",
        "{ identifier = \"%s\"; title = t; version = 1; required_oolite_version = 1.90; %s }"
            .formatted(identifier, more));
    return pack;
  }

  private static String requires(String identifier) {
    return "requires_oxps = ({ identifier = \"" + identifier + "\"; });";
  }

  private static void fill(PackFolder pack, String mark) throws IOException {
    Map<String, String> files =
        Map.of(
            "Config/planetinfo.plist", "{ \"0 7\" = { name = Lave@; }; }",
            "Config/shipdata.plist",
                "{ tug = { like_ship = adder; name = @; roles = trader; ai_type = \"tugAI.plist\";"
                    + " }; }",
            "Config/shipdata-overrides.plist",
                "{ tug = { script_info = { both = @; only_@ = 1; }; }; }",
            "Config/equipment.plist",
                "((1, 100, \"Hook @\", EQ_HOOK, @, { available_to_all = yes; }))",
            "Config/descriptions.plist", "{ motto = @; same = x; }",
            "Config/world-scripts.plist", "(\"main.js\", \"@.js\")",
            "Scripts/main.js", "\"use strict\"; this.name = \"main @\";",
            "Scripts/@.js",
                "\"use strict\"; this.name = \"@\"; var n = 1; this.startUp = function () {"
                    + " missionVariables.stage = n; };",
            "AIs/tugAI.plist", "{ GLOBAL = { ENTER = (\"pauseAI: 1\"); }; } // @",
            "readme.txt", "@");
    for (Map.Entry<String, String> file : files.entrySet()) {
      pack.write(file.getKey().replace("@", mark), file.getValue().replace("@", mark));
    }
  }

  private void clashing(String more) throws IOException {
    fill(pack("a.oxp", "x.a", ""), "a");
    fill(pack("B.oxp", "x.b", more), "b");
  }

  private List<String> rows(String list, List<String> fields, Object... arguments) {
    Run run =
        Run.of(
            Stream.concat(Stream.of(arguments), Stream.of("--game", "none", "--format", "json"))
                .toArray());
    assertEquals("", run.err());
    return JsonParser.parseString(run.out())
        .getAsJsonObject()
        .getAsJsonArray(list)
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            row ->
                fields.stream()
                    .filter(row::has)
                    .map(field -> row.get(field).toString().replace("\"", ""))
                    .collect(joining(" ")))
        .toList();
  }

  private List<String> conflicts() {
    return rows(
        "conflicts", List.of("verdict", "kind", "name", "key", "winner"), "conflicts", folder);
  }

  private List<String> findings(Path path, Object... options) {
    return rows(
            "diagnostics",
            List.of("severity", "rule", "file"),
            Stream.concat(Stream.of("check", path), Stream.of(options)).toArray())
        .stream()
        .filter(row -> !row.startsWith("info"))
        .map(row -> row.replace(PathNames.shown(path) + "/", ""))
        .toList();
  }

  private List<String> show(Object... what) {
    return rows(
        "values",
        List.of("value"),
        Stream.concat(Stream.of("show", folder), Stream.of(what)).toArray());
  }

  @Test
  void showSaysWhenARejectedFileWouldHaveHadASay() throws IOException {
    pack("a.oxp", "x.a", "").write("Config/descriptions.plist", "{ motto = a; other = a; }");
    pack("b.oxp", "x.b", "").write("Config/descriptions.plist", "{ motto = b c = d; }");
    Run run = Run.of("show", "--game", "none", folder, "text", "motto");
    assertTrue(run.out().contains("a.oxp/Config/descriptions.plist"), run.out());
    assertTrue(run.err().contains("b.oxp/Config/descriptions.plist has `motto` too"), run.err());
    assertEquals("", Run.of("show", "--game", "none", folder, "text", "other").err());
  }

  @Test
  void copiesOfAScriptThatDifferOnlyInBlankSpaceAreIdentical() throws IOException {
    pack("a.oxp", "x.a", "").write("Scripts/lib.js", "this.a = 1;\nthis.b = 'x y';");
    PackFolder other = pack("b.oxp", "x.b", "");
    other.write("Scripts/lib.js", "this.a = 1;  \r\n \r\nthis.b = 'x y';\r\n\r\n");
    assertEquals(List.of("identical file Scripts/lib.js b.oxp"), conflicts());
    other.write("Scripts/lib.js", "this.a = 1;\nthis.b = 'x  y';");
    assertEquals(List.of("accident file Scripts/lib.js b.oxp"), conflicts());
  }

  @Test
  void eachKindOfClashHasItsWinnerAndVerdict() throws IOException {
    clashing("");
    assertEquals(
        List.of(
            "accident file AIs/tugAI.plist B.oxp",
            "accident file Scripts/main.js B.oxp",
            "accident ship tug B.oxp",
            "accident ship-override tug script_info.both B.oxp",
            "accident equipment EQ_HOOK B.oxp",
            "accident system 0 7 name B.oxp",
            "accident text motto B.oxp",
            "accident global n",
            "accident mission-variable stage",
            "identical text same B.oxp"),
        conflicts());
    Run run = Run.of("conflicts", "--game", "none", folder);
    assertEquals(1, run.exit());
    assertTrue(run.out().contains("The world script `main a` of a.oxp never starts"), run.out());
    assertTrue(
        findings(folder)
            .containsAll(
                List.of(
                    "warning script-clash a.oxp/AIs/tugAI.plist",
                    "error script-clash a.oxp/Scripts/main.js")));
  }

  @Test
  void aGlobalThatIsMadeWithoutADeclarationClashesToo() throws IOException {
    for (String name : List.of("a", "b")) {
      pack(name + ".oxp", "x." + name, "")
          .write(
              "Config/script.js",
              "this.name = '"
                  + name
                  + "'; limit = 1; this.startUp = function () { global.shared = 2; i = 0; };");
    }
    assertEquals(List.of("accident global limit", "accident global shared"), conflicts());
  }

  @Test
  void replacingARequiredPacksFilesIsNoAccident() throws IOException {
    clashing(requires("x.a"));
    assertEquals(
        List.of(), conflicts().stream().filter(row -> row.startsWith("accident")).toList());
    assertEquals(
        List.of(), findings(folder).stream().filter(row -> row.contains("script-clash")).toList());
  }

  @Test
  void aHigherLayerBeatsTheLoadOrderAndARejectedFileSetsNothing() throws IOException {
    clashing("");
    Files.writeString(
        folder.resolve("a.oxp/Config/planetinfo.plist"),
        "{ \"0 7\" = { name = High; layer = 2; }; }");
    Files.writeString(
        folder.resolve("B.oxp/Config/shipdata.plist"), "{ tug = { name = b roles = trader; }; }");
    assertTrue(conflicts().contains("declared system 0 7 name a.oxp"));
    assertEquals(List.of("High"), show("system", "Lave", "name"));
    assertEquals(List.of("a"), show("ship", "tug", "name"));
  }

  @Test
  void showMergesOverridesAndNamesItsSources() throws IOException {
    clashing("");
    Files.writeString(
        folder.resolve("a.oxp/Config/equipment-overrides.plist"), "{ EQ_HOOK = { price = 7; }; }");
    assertEquals(List.of("{both:b,only_a:1,only_b:1}"), show("ship", "tug", "script_info"));
    assertEquals(List.of("7"), show("equipment", "EQ_HOOK", "price"));
    assertEquals(List.of("Hook b"), show("equipment", "EQ_HOOK", "name"));
    String text = Run.of("show", "--game", "none", folder, "text", "motto").out();
    assertTrue(
        text.matches(
            "(?s).*from +B.oxp/Config/descriptions.plist:1.*replaces a.oxp/.*may differ.*"),
        text);
    Run misspelt = Run.of("show", "--game", "none", folder, "equipment", "EQ_HOOOK");
    assertEquals(2, misspelt.exit());
    assertTrue(misspelt.err().contains("Did you mean `EQ_HOOK`?"), misspelt.err());
  }

  @Test
  void switchedOffPacksAndOtherReleasesVariantsAreNoDuplicates() throws IOException {
    fill(pack("a.oxp", "x.a", ""), "a");
    fill(pack("a.oxp.off", "x.a", ""), "off");
    pack("0.oxp", "x.a", "maximum_oolite_version = 1.90;");
    assertEquals(
        List.of(),
        findings(folder).stream()
            .filter(row -> row.matches(".*(manifest|clash|world-script).*"))
            .toList());
    assertEquals(List.of(), conflicts());
    assertEquals(
        List.of("0.oxp false game-version", "a.oxp true", "a.oxp.off false folder-name"),
        rows("packs", List.of("pack", "loaded", "reason"), "packs", folder));
    assertEquals(0, Run.of("packs", "--game", "none", folder).exit());
  }

  @Test
  void aDroppedDependencyIsAnErrorInEachDependant() throws IOException {
    pack("a.oxp.off", "x.a", "");
    pack("b.oxp", "x.b", requires("x.a"));
    pack("c.oxp", "x.c", requires("x.b"));
    assertEquals(
        List.of(
            "error unmet-dependency b.oxp/manifest.plist",
            "error unmet-dependency c.oxp/manifest.plist"),
        findings(folder));
  }

  @Test
  void anAbsentDependencyIsAnErrorOnlyInACompleteFolder() throws IOException {
    List<String> error = List.of("error unmet-dependency b.oxp/manifest.plist");
    pack("Mods/b.oxp", "x.b", requires("org.absent"));
    Path mods = folder.resolve("Mods");
    assertEquals(List.of(), findings(mods));
    assertEquals(error, findings(mods, "--complete"));
    Files.writeString(mods.resolve("oxp.json"), "{\"complete\": true}");
    assertEquals(error, findings(mods));
    Path addOns = Files.move(mods, folder.resolve("AddOns"));
    Files.writeString(addOns.resolve("oxp.json"), "{\"complete\": false}");
    assertEquals(List.of(), findings(addOns));
    Files.delete(addOns.resolve("oxp.json"));
    assertEquals(error, findings(addOns));
  }

  @Test
  void theFoldersSettingsApplyToEachPackUnderItsOwn() throws IOException {
    for (String name : List.of("a", "b", "c")) {
      pack(name + ".oxp", name, "titel = x;");
    }
    Files.writeString(
        folder.resolve("oxp.json"),
        "{\"rules\": {\"unknown-key\": \"error\"}, \"ignore\": [\"c.oxp\"], \"gmae\": 1}");
    Files.writeString(folder.resolve("b.oxp/oxp.json"), "{\"rules\": {\"unknown-key\": \"off\"}}");
    assertEquals(
        List.of("warning invalid-setting oxp.json", "error unknown-key a.oxp/manifest.plist"),
        findings(folder));
  }

  @Test
  void whatIsUsedButNotDeclaredIsListed() throws IOException {
    fill(pack("a.oxp", "x.a", ""), "a");
    String heir = "{ barge = { like_ship = tug; }; }";
    pack("b.oxp", "x.b", "").write("Config/shipdata.plist", heir);
    pack("c.oxp", "x.c", requires("x.a")).write("Config/shipdata.plist", heir);
    assertEquals(
        List.of(
            "[]",
            "[{kind:undeclared,identifier:x.a,pack:a.oxp,uses:[ship tug]}]",
            "[{kind:requires,identifier:x.a,pack:a.oxp,uses:[]}]"),
        rows("packs", List.of("links"), "packs", folder));
  }

  @Test
  void aPacksTextStaysTextInThePage() throws IOException {
    clashing("");
    Files.writeString(
        folder.resolve("a.oxp/Config/descriptions.plist"), "{ motto = \"</script><b>\"; }");
    Path page = folder.resolve("reports/page.html");
    Run.of("conflicts", "--game", "none", folder, "-o", page);
    assertTrue(Files.readString(page).contains("\\u003c/script\\u003e\\u003cb"));
    assertFalse(Files.readString(page).contains("<b>"));
  }
}
