package dev.oxp.cli.dap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Times steps back through a real adapter, from its first on, in the example mission's test.
 * docs/measurements.md says how to run it.
 */
public final class StepBackBenchmark extends WithAdapter {
  private static final int STEPS = 20;
  private static final int LAST_LINE = 12;

  private StepBackBenchmark() {}

  public static void main(String[] unused) throws Exception {
    new StepBackBenchmark().run();
  }

  @Override
  DapClient open() throws IOException {
    Process process = DapClient.process();
    return new DapClient(process.getInputStream(), process.getOutputStream());
  }

  private void run() throws Exception {
    connect();
    pack = Path.of("examples/courier-run.oxp").toAbsolutePath();
    launch(Map.of("test", DELIVERY));
    breakAt("Tests/courier.js", LAST_LINE);
    start();
    List<Double> millis = new ArrayList<>();
    for (int step = 0; step < STEPS; step++) {
      long start = System.nanoTime();
      go("stepBack");
      millis.add((System.nanoTime() - start) / 1e6);
      go("next");
    }
    hangUp();
    List<Double> sorted = millis.stream().sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "A step back from the test's last line: the first %.0f ms, median %.0f ms, at most %.0f"
            + " ms%n",
        millis.get(0),
        sorted.get(STEPS / 2),
        sorted.get(STEPS - 1));
  }
}
