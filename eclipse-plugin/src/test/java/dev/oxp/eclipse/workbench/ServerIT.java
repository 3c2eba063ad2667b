package dev.oxp.eclipse.workbench;

import static dev.oxp.eclipse.workbench.Bench.command;
import static dev.oxp.eclipse.workbench.Bench.press;
import static dev.oxp.eclipse.workbench.Bench.run;
import static dev.oxp.eclipse.workbench.Bench.server;
import static dev.oxp.eclipse.workbench.Bench.serverIfAny;
import static dev.oxp.eclipse.workbench.Bench.type;
import static dev.oxp.eclipse.workbench.Bench.until;
import static dev.oxp.eclipse.workbench.Widgets.label;
import static dev.oxp.eclipse.workbench.Widgets.push;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.junit.jupiter.api.Test;

final class ServerIT extends InPack {
  @Test
  void typingGoesOnWhileTheServerHangs() {
    untilColour("performIdle", "method");
    String server = Long.toString(server().pid());
    run("sh", "-c", "kill -STOP " + server);
    try {
      select("setStateTo: «COLLECT»");
      press("F3 ctrl+shift+f");
      type("COLECT");
      untilText("setStateTo: COLECT");
    } finally {
      run("sh", "-c", "kill -CONT " + server);
    }
    marker(AI, "no state `COLECT`");
  }

  @Test
  void aCrashedServerIsRestartedButNotForEver() {
    IMarker old = misspell();
    crash();
    until("the old marker to go", () -> !old.exists());
    marker(AI, "no state `COLECT`");

    for (int more = 0; more < 4; more++) {
      crash();
    }
    label("crashed 5 times");
    assertEquals(Optional.empty(), serverIfAny());
    until("no marker", () -> markers(AI).isEmpty());
    push("OK");

    command("dev.oxp.eclipse.restart");
    marker(AI, "no state `COLECT`");
  }

  private static void crash() {
    ProcessHandle server = server();
    server.destroyForcibly();
    until("the crash", () -> !server.isAlive());
  }
}
