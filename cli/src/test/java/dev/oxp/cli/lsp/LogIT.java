package dev.oxp.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** The request behind Open Log. */
class LogIT extends WithServer {
  private static final String SCRIPT = "Config/script.js";
  private static final String THROWN = "script.javaScript.exception.unexpectedType";

  @Test
  void aLogsFaultsAreProblemsAtTheirLinesAndMoveWithEdits() {
    Editor editor =
        open(
            """
            //- Config/script.js
            "use strict";
            this.name = "Tug";
            this.$tow = function (barge) { barge.rope.pull(); };§
            //- Latest.log
            10:00:00.000 [script.javaScript.exception.unexpectedType]: ***** JavaScript exception (Tug): TypeError: barge.rope is undefined
            10:00:00.001 [script.load.notFound]: ***** ERROR: Could not find script file other.js.
            """);
    Map<String, String> log = Map.of("uri", editor.uri("Latest.log"));
    assertEquals(2, connection.json("oxp/openLog", log).get("faults").getAsInt());
    editor.awaitRules(SCRIPT, THROWN);
    editor.awaitRules("Latest.log", "script.load.notFound");
    assertTrue(editor.diagnostics().get(0).startsWith(SCRIPT + " 3:32-3:42 error"));

    editor.replace(SCRIPT, 0, 0, "\n");
    connection.await(true, () -> editor.diagnostics().get(0).startsWith(SCRIPT + " 4:32-4:42"));

    connection.notify("oxp/closeLog");
    editor.awaitRules(SCRIPT);
    editor.awaitRules("Latest.log");
  }

  @Test
  void withoutAnInstallALogMustBeNamed() {
    RuntimeException refusal =
        assertThrows(RuntimeException.class, () -> connection.json("oxp/openLog", Map.of()));
    assertTrue(refusal.toString().contains("name the log"), refusal.toString());
  }
}
