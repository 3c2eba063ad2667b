package dev.oxp.cli.lsp;

import static dev.oxp.validators.FixtureFiles.assertHas;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.simulation.debugging.EditorWording;
import dev.oxp.validators.FixtureFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsIT extends WithServer {
  private static final String SHIPDATA = "Config/shipdata.plist";
  private static final String NEEDS_AI =
      "//- Config/shipdata.plist\n{ tug = { like_ship = adder; ai_type = tugAI.plist; }; }\n";
  private static final List<String> TYPED =
      List.of(
          "",
          "",
          ";",
          "\"",
          "{",
          "}",
          "(",
          ")",
          ",",
          " ",
          "\n",
          "x",
          "7",
          "é",
          "🚀",
          "[a_b]",
          "// oxp-ignore unknown-key\n",
          "/*");

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void aBufferInAnotherLetterCaseIsTheFileOnDisk() {
    Editor editor = open(NEEDS_AI);
    String other = "config/SHIPDATA.plist";
    editor.open(other, "{ tug = { like_ship = adder; max_flight_sped = 1; }; }");
    editor.settle(other);
    assertEquals(
        List.of("unknown-key"),
        connection.published.get(editor.uri(other)).getDiagnostics().stream()
            .map(diagnostic -> diagnostic.getCode().getLeft())
            .toList());
  }

  /** What a new {@code oxp check} says of a copy of the editor's texts. */
  private List<String> freshCheck(Editor editor, List<String> files) throws IOException {
    Editor copy = new Editor(connection, Files.createTempDirectory(folder, "copy"));
    files.forEach(name -> copy.save(name, editor.text(name).getBytes(UTF_8)));
    return dev.oxp.cli.Run.check("--format", "json", copy.root).diagnostics().stream()
        .map(
            d ->
                "%s %s:%s-%s:%s %s %s %s"
                    .formatted(
                        copy.name(Path.of(d.get("file").getAsString()).toUri().toString()),
                        d.get("line"),
                        d.get("column"),
                        d.get("endLine"),
                        d.get("endColumn"),
                        d.get("severity").getAsString(),
                        d.get("rule").getAsString(),
                        EditorWording.of(d.get("message").getAsString())))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void afterAnyEditsTheyEqualAFreshCheck(int seed) throws IOException {
    StringBuilder pack = new StringBuilder();
    List<String> files = new ArrayList<>();
    for (Path example :
        List.of(Path.of("../examples/courier-run.oxp"), Path.of("../examples/salvage-tug.oxp"))) {
      try (Stream<Path> all = Files.walk(example)) {
        for (Path file :
            all.filter(each -> Files.isRegularFile(each) && !each.toString().endsWith(".png"))
                .sorted()
                .toList()) {
          files.add(example.relativize(file).toString().replace('\\', '/'));
          pack.append("//- ")
              .append(files.get(files.size() - 1))
              .append('\n')
              .append(Files.readString(file));
        }
      }
    }
    Editor editor = open(pack.toString());
    Random random = new Random(seed);
    Set<List<String>> seen = new HashSet<>();
    for (int i = 0; i < 100; i++) {
      String name = files.get(random.nextInt(files.size()));
      if (random.nextInt(3) == 0) {
        editor.close(name);
      }
      if (random.nextInt(10) == 0) {
        editor.closeAll();
      }
      String text = editor.text(name);
      int start =
          text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length()) - 2));
      editor.replace(
          name,
          start,
          text.offsetByCodePoints(start, random.nextInt(3)),
          TYPED.get(random.nextInt(TYPED.size())));
      editor.settle(name);
      assertEquals(freshCheck(editor, files), editor.diagnostics(), "edit " + i);
      seen.add(editor.diagnostics());
    }
    assertTrue(seen.size() > 30, "The edits made only " + seen.size() + " different reports.");
  }

  @Test
  void aClosedFileFollowsAnUnsavedOneAndLinksToItsRule() throws IOException {
    Editor editor = open(NEEDS_AI);
    editor.awaitRules(SHIPDATA, "missing-file");
    String page =
        connection
            .published
            .get(editor.uri(SHIPDATA))
            .getDiagnostics()
            .get(0)
            .getCodeDescription()
            .getHref();
    assertTrue(Files.readString(Path.of(URI.create(page))).startsWith("# missing-file\n"));

    editor.open("AIs/tugAI.plist", "{ GLOBAL = {}; }");
    editor.awaitRules(SHIPDATA);
    editor.close("AIs/tugAI.plist");
    editor.awaitRules(SHIPDATA, "missing-file");
  }

  @Test
  void filesAndSettingsThatChangeOnDiskAreNoticedUntold() throws IOException {
    Editor editor = open(NEEDS_AI);
    editor.awaitRules(SHIPDATA, "missing-file");
    editor.write("//- AIs/tugAI.plist\n{ GLOBAL = {}; }");
    editor.awaitRules(SHIPDATA);
    Files.delete(editor.file("AIs/tugAI.plist"));
    editor.awaitRules(SHIPDATA, "missing-file");
    editor.write("//- oxp.json\n{\"rules\": {\"missing-file\": \"off\"}}");
    editor.awaitRules(SHIPDATA);
  }

  @Test
  void theSettingsOfAFolderOfPacksHaveTheirFaultsShown() {
    Editor editor =
        open(
            """
            //- a.oxp/Config/descriptions.plist
            { a = b; }
            //- b.oxp/Config/descriptions.plist
            { c = d; }
            //- oxp.json
            { "rules": { "unknown-keys": "off" } }
            """);
    editor.awaitRules("oxp.json", "invalid-setting");
    editor.write("//- oxp.json\n{}");
    editor.awaitRules("oxp.json");
  }

  @Test
  void aRootThatIsRemovedTakesItsFindings() {
    Editor editor = open(NEEDS_AI);
    editor.awaitRules(SHIPDATA, "missing-file");

    editor.changeRoots(List.of(), List.of(editor.root));

    editor.awaitRules(SHIPDATA);
  }

  @Test
  void aFileInNoPackGetsNullUnlessItIsAnAi() {
    Editor editor = open("//- ./Info.plist\n§{ a = b c }");
    editor.open("./tugAI.plist", "{ GLOBAL = { ENTER = (performIdel); }; }");
    editor.awaitRules("./tugAI.plist", "unknown-ai-method");

    assertEquals(1, editor.diagnostics().size());
    assertNull(connection.server.pack(editor.id()).join());
    assertNull(
        editor.service.completion(new CompletionParams(editor.id(), editor.position())).join());
  }

  @Test
  void aFindingNamesTheEditorsSettingsAndNoOption() {
    Editor editor =
        open("//- Config/shipdata.plist\n{ tug = { like_ship = other_packs_ship; }; }\n");
    editor.awaitRules(SHIPDATA, "undefined-ship");
    assertHas(
        editor.diagnostics().toString(),
        "supply that through `with` in oxp.json or the editor's setting");
  }

  @Test
  void theSettingsBringDependenciesAndAWrongOneIsToldOf() {
    Editor editor = open(NEEDS_AI);
    Path dependency =
        new Editor(connection, folder.resolve("elsewhere"))
            .write(
                "//- AIs/tugAI.plist\n{ GLOBAL = {}; }\n//- manifest.plist\n"
                    + FixtureFiles.MANIFEST.replace("test.pack", "test.other"))
            .root;
    editor.awaitRules(SHIPDATA, "missing-file");
    connection
        .server
        .getWorkspaceService()
        .didChangeConfiguration(
            new DidChangeConfigurationParams(
                Map.of(
                    "oxp",
                    Map.of(
                        "game",
                        folder.toString(),
                        "dependencies",
                        List.of(dependency.toString())))));
    assertHas(message(), "oxp.game is ignored", "is not Oolite");
    editor.awaitRules(SHIPDATA);
    connection
        .server
        .getWorkspaceService()
        .didChangeConfiguration(new DidChangeConfigurationParams(Map.of("oxp", Map.of())));
    editor.awaitRules(SHIPDATA, "missing-file");
  }

  @Test
  void anOpenFileKeepsTheClientsSpellingOfItsUri() {
    Editor editor = open(NEEDS_AI);
    editor.awaitRules(SHIPDATA, "missing-file");
    String uri = editor.uri(SHIPDATA).replace("shipdata", "%73hipdata");
    editor.service.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(uri, "any", 1, editor.text(SHIPDATA))));
    connection.await(
        true,
        () ->
            connection.published.containsKey(uri)
                && connection.published.get(uri).getDiagnostics().size() == 1);
    editor.awaitRules(SHIPDATA);
    editor.service.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
  }
}
