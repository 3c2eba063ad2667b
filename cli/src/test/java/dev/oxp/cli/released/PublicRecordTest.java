package dev.oxp.cli.released;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.cli.Run;
import dev.oxp.cli.dap.AdapterInventory;
import dev.oxp.cli.diff.DiffInventory;
import dev.oxp.cli.folder.FolderInventory;
import dev.oxp.cli.lsp.ServerInventory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the product offers is what the record says. CONTRIBUTING.md tells how to add to it. */
class PublicRecordTest {
  @TempDir Path folder;

  private static void verify(String subject, List<String> offered) throws IOException {
    PublicRecord.of(subject).verify(offered, "update".equals(System.getProperty("snapshots")));
  }

  @Test
  void commandsAndOptions() throws IOException {
    verify("commands", CommandInventory.commands(Run.commands()));
  }

  @Test
  void ruleNames() throws IOException {
    verify("rules", CommandInventory.rules());
  }

  @Test
  void jsonFieldsAndExitCodes() throws IOException {
    verify("json", JsonInventory.fields(ReleasedFiles.copyTo(folder)));
  }

  @Test
  void everyCommandThatPrintsJsonIsRun() throws IOException {
    String run = String.join("\n", JsonInventory.commandLines());
    assertEquals(
        List.of(),
        CommandInventory.commands(Run.commands()).stream()
            .filter(line -> line.endsWith(" --format json"))
            .map(line -> line.replaceAll("^oxp |--format json$", ""))
            .filter(command -> !run.contains(": " + command))
            .toList(),
        "Add these commands to json-commands.txt.");
  }

  @Test
  void fixedWords() throws IOException {
    List<String> offered = new ArrayList<>(FolderInventory.words());
    offered.addAll(DiffInventory.words());
    offered.addAll(PackInventory.fates(ReleasedFiles.copyTo(folder).resolve("Ferry.oxp")));
    verify("words", offered);
  }

  @Test
  void reportsForCiServices() throws Exception {
    verify("reports", ReportInventory.fields(ReleasedFiles.copyTo(folder)));
  }

  @Test
  void settings() throws IOException {
    List<String> offered = new ArrayList<>(ClientInventory.settings());
    offered.addAll(PackInventory.settings(ReleasedFiles.copyTo(folder).resolve("Library.oxp")));
    verify("settings", offered);
  }

  @Test
  void testApi() throws IOException {
    verify("test-api", PackInventory.testApi(ReleasedFiles.copyTo(folder).resolve("Library.oxp")));
  }

  @Test
  void missionFields() throws IOException {
    verify("missions", PackInventory.missionFields());
  }

  @Test
  void languageServer() throws IOException {
    Path ai = ReleasedFiles.copyTo(folder).toRealPath().resolve("Ferry.oxp/AIs/ferryAI.plist");
    List<String> offered = new ArrayList<>(ClientInventory.pageMessages());
    offered.addAll(ServerInventory.of(ai, ClientInventory.possibleServerSettings()));
    verify("server", offered);
  }

  @Test
  void debugAdapter() throws Exception {
    verify("debugger", AdapterInventory.of());
  }

  @Test
  void javaClasses() throws IOException {
    verify("java", JavaInventory.signatures(JavaInventory.publicClasses()));
  }
}
