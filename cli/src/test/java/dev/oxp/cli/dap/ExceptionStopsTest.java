package dev.oxp.cli.dap;

import static dev.oxp.cli.dap.DapClient.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Stopping where something is thrown, or runs out of budget. */
class ExceptionStopsTest extends WithAdapter {
  private static final String THROWER =
      """
      //- Config/script.js
      this.startUp = function () {
        try {
          throw new Error("caught");
        } catch (e) {
          log("handled");
        }
        var cargo = null, count = 1;
        try {
          cargo.weigh();
        } finally {
          count = 2;
        }
      };
      """;

  @Test
  void anUncaughtExceptionStopsWhereAndAsItWasThrown() throws Exception {
    launch(THROWER, "");
    breakOn("uncaught");
    assertEquals("exception script.js:9", start());
    assertEquals(Map.of("cargo", "null", "count", "1"), values("Locals"));
    assertEquals(
        "TypeError", text(client.ask("exceptionInfo", Map.of("threadId", 1)), "exceptionId"));
    assertEquals("step script.js:11", go("next"));
    assertEquals("exit 1", go("continue"));
  }

  @Test
  void everyExceptionStopsOnceIfThatIsWanted() throws Exception {
    launch(THROWER, "");
    breakOn("all", "uncaught");
    assertEquals("exception script.js:3", start());
    assertEquals("Error: caught", text(halt, "text"));
    assertEquals("step script.js:4", go("next"));
    assertEquals("step script.js:5", go("next"));
    assertEquals("\"caught\"", values("Locals", "e").get("message"));
    assertEquals("exception script.js:9", go("continue"));
    assertEquals("exit 1", go("continue"));
  }

  @Test
  void aLaunchMayNameTheExceptionToStopAt() throws Exception {
    write(
        THROWER
            + """
            this.startUpComplete = function () {
              try { this.$missing(); }
              finally { log("after"); }
            };
            this.shipLaunchedFromStation = function () { null.x; };
            """);
    launch(Map.of("exceptionAt", pack.resolve("Config/script.js") + ":15"));
    breakOn("uncaught");
    assertEquals("exception script.js:15", start());
    assertEquals("exception script.js:18", go("continue"));
  }

  @Test
  void continuingBackFindsAnUncaughtException() throws Exception {
    launch(THROWER, "debugger;");
    assertEquals("breakpoint a.js:2", start());
    breakOn("uncaught");
    assertEquals("exception script.js:9", go("reverseContinue"));
  }

  @Test
  void aFailedExpectationStopsInTheTest() throws Exception {
    launch("", "var paid = 5;\nexpect(paid).toBe(6);");
    breakOn("uncaught");
    assertEquals("exception a.js:3", start());
    assertEquals("5", watch("paid"));
    assertEquals("exit 1", go("continue"));
    assertOutput("FAIL  it");
  }

  @Test
  void anEndlessLoopStopsWhereTheBudgetEnds() throws Exception {
    launch("", "var waits = 0;\nwhile (++waits) { game.wait(0); }");
    breakOn("uncaught");
    assertEquals("exception a.js:3", start());
    assertEquals("true", watch("waits > 1000"));
    assertEquals("exit 1", go("continue"));
  }

  @Test
  void soDoesEndlessRecursion() throws Exception {
    launch("", "function down(n) {\nreturn down(n + 1) + 1; }\ndown(0);");
    breakOn("uncaught");
    assertEquals("exception a.js:3", start());
    assertEquals("true", watch("n > 3000"));
  }

  @Test
  void anExceptionInAMissionsScriptIsAtTheMissionsLine() throws Exception {
    launch(
        """
        //- Config/script.js
        this.name = "a"; this.$may = function () {}; this.startUp = function () { this.$may = 3; };
        //- Missions/a.mission
        mission a_job {
          galaxy: first destination: Leesti expiry: 1 day description: "Job" worldScript: a
          offer: { when: $may }
        }
        """,
        "");
    breakOn("uncaught");
    assertEquals("exception a.mission:3", start());
    assertEquals("exit 1", go("continue"));
    assertOutput("a.mission:3");
  }
}
