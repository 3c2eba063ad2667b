package dev.oxp.cli.dap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** {@code oxp dap} as a process. */
class AdapterIT extends WithAdapter {
  private Process process;

  @Override
  DapClient open() throws IOException {
    process = DapClient.process();
    return new DapClient(process.getInputStream(), process.getOutputStream());
  }

  @Test
  void aLongPauseIsNotTakenForAnEndlessLoop() throws Exception {
    pack = COURIER;
    launch(Map.of("test", DELIVERY));
    breakAt("Scripts/courier-run.js", 15);
    assertEquals("breakpoint courier-run.js:15", start());
    // The sandbox gives an event 30 seconds.
    TimeUnit.SECONDS.sleep(33);
    assertEquals("exit 0", go("continue"));
    client.ask("disconnect", Map.of());
    assertTrue(process.waitFor(1, TimeUnit.MINUTES));
    assertEquals(0, process.exitValue());
  }

  @Test
  void itEndsWithItsClient() throws Exception {
    launch("", "debugger;");
    start();
    client.close();
    assertTrue(process.waitFor(1, TimeUnit.MINUTES));
  }
}
