package dev.oxp.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.oxp.cli.SyntheticPacks;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionParams;

/**
 * Types into a pack through a real server, and times its answers. docs/measurements.md says how to
 * run it.
 */
public final class EditingBenchmark {
  private static final int WARM_UP = 1000;
  private static final int ROUND = 1000;
  private static final int BURST = 10;
  private static final Pattern PLACE = Pattern.compile("(?m)^\\h+\"?\\w{2}|\"\\w{2}");

  private static final Pattern PLACE_IN_A_SCRIPT = Pattern.compile(PLACE + "|\\.[$a-z]\\w");

  private static final Pattern STATEMENT_END = Pattern.compile("\\.length;\\n");
  private static final String STATEMENT = "  if (ship.hasRole(\"pirate\")) job.seen.pop();\n";

  private final Editor editor;
  private final List<String> files;
  private final Random random = new Random(1);

  private EditingBenchmark(Editor editor, List<String> files) {
    this.editor = editor;
    this.files = files;
  }

  public static void main(String[] arguments) throws Exception {
    if (arguments.length == 0) {
      throw new IllegalArgumentException(
          "Give a pack's folder, or `script` for a generated one of 3,000 lines, and run this from"
              + " the checkout's root.");
    }
    boolean isGenerated = arguments[0].equals("script");
    Path pack =
        (isGenerated
                ? SyntheticPacks.functions(Files.createTempDirectory("oxp-"), 300)
                : Path.of(arguments[0]))
            .toRealPath();
    int edits = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 5000;
    try (Connection connection =
        new Connection(
                Connection.java(
                    "-Xmx256m",
                    "-XX:+UseSerialGC",
                    "-XX:NewRatio=5",
                    "dev.oxp.cli.Oxp",
                    "lsp",
                    "--game",
                    "none"))
            .started()) {
      Editor editor = new Editor(connection, pack);
      editor.changeRoots(List.of(pack), List.of());
      List<String> files =
          PackReader.read(pack).files().stream()
              .filter(file -> file.known().isPresent() || file.isAi() || file.isScript())
              .filter(file -> PLACE.matcher(file.text()).find())
              .map(file -> "./" + file.path())
              .toList();
      EditingBenchmark benchmark = new EditingBenchmark(editor, files);
      benchmark.type(Math.min(WARM_UP, edits), new TreeMap<>());
      if (isGenerated) {
        benchmark.write(Math.min(WARM_UP, edits) / 4, new TreeMap<>());
      }
      Map<String, List<Double>> times = new TreeMap<>();
      List<Long> heaps = new ArrayList<>(List.of(benchmark.liveMegabytes()));
      for (int done = 0; done < edits; done += ROUND) {
        benchmark.type(Math.min(ROUND, edits - done), times);
        heaps.add(benchmark.liveMegabytes());
      }
      if (isGenerated) {
        benchmark.write(edits / 4, times);
      }
      times.forEach(
          (what, all) -> {
            Collections.sort(all);
            System.out.printf(
                Locale.ROOT,
                "%-30s %5d times, median %5.1f ms, 95th percentile %5.1f ms%n",
                what,
                all.size(),
                all.get(all.size() / 2),
                all.get(all.size() * 95 / 100));
          });
      System.out.println(
          "Live heap in MB, after the warm-up and each " + ROUND + " edits: " + heaps);
    } finally {
      if (isGenerated) {
        MoreFiles.deleteRecursively(
            pack.resolve("..").normalize(), RecursiveDeleteOption.ALLOW_INSECURE);
      }
    }
  }

  /** Until the server has checked every pack of a folder. */
  public static double secondsToOpen(Path root, String heap)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    try (Connection connection =
        new Connection(
                Connection.java(
                    heap,
                    "-XX:+ExitOnOutOfMemoryError",
                    "-XX:+UseSerialGC",
                    "-XX:NewRatio=5",
                    "dev.oxp.cli.Oxp",
                    "lsp",
                    "--game",
                    "none"))
            .started()) {
      new Editor(connection, root).changeRoots(List.of(root), List.of());
      while (connection.status.get() == null || connection.status.get().packs().isEmpty()) {
        if (connection.process.waitFor(100, TimeUnit.MILLISECONDS)) {
          throw new IOException("The server ran out of memory, or failed.");
        }
      }
      return (System.nanoTime() - start) / 1e9;
    }
  }

  /**
   * Bursts of five letters typed into a word and taken out again. A file is chosen as often as it
   * is large, and each edit is followed at once by a completion, as in an editor.
   */
  private void type(int edits, Map<String, List<Double>> times) {
    for (int done = 0; done < edits; done += BURST) {
      String name = anyFile();
      List<MatchResult> places =
          (name.endsWith(".js") ? PLACE_IN_A_SCRIPT : PLACE)
              .matcher(editor.text(name))
              .results()
              .toList();
      editor.path = name;
      editor.cursor = places.get(random.nextInt(places.size())).end();
      String kind =
          name.contains("AIs/")
              ? "AIs"
              : name.endsWith(".js")
                  ? "scripts"
                  : name.endsWith("/shipdata.plist") ? "shipdata" : "other plists";
      for (int i = 0; i < BURST; i++) {
        String letter = String.valueOf((char) ('a' + random.nextInt(26)));
        press(i < BURST / 2 ? letter : "", List.of("", ", " + kind), times);
      }
    }
  }

  /** Types new statements letter by letter, so that most texts on the way are broken. */
  private void write(int edits, Map<String, List<Double>> times) {
    editor.path = anyFile();
    for (int done = 0; done < edits; done += STATEMENT.length()) {
      List<MatchResult> ends = STATEMENT_END.matcher(editor.text(editor.path)).results().toList();
      editor.cursor = ends.get(random.nextInt(ends.size())).end();
      STATEMENT
          .chars()
          .forEach(letter -> press(Character.toString(letter), List.of(", new statements"), times));
    }
  }

  /** Types a letter at the cursor, or with none takes one out, and asks for completion at once. */
  private void press(String letter, List<String> labels, Map<String, List<Double>> times) {
    long start = System.nanoTime();
    int from = letter.isEmpty() ? editor.cursor - 1 : editor.cursor;
    editor.replace(editor.path, from, editor.cursor, letter);
    editor.cursor = from + letter.length();
    CompletableFuture<Long> completed =
        editor
            .service
            .completion(new CompletionParams(editor.id(), editor.position()))
            .thenApply(unused -> System.nanoTime());
    editor.settle(editor.path);
    long checked = System.nanoTime();
    for (String label : labels) {
      times
          .computeIfAbsent("diagnostics" + label, unused -> new ArrayList<>())
          .add((checked - start) / 1e6);
      times
          .computeIfAbsent("completion" + label, unused -> new ArrayList<>())
          .add((completed.join() - start) / 1e6);
    }
  }

  private String anyFile() {
    int left = random.nextInt(files.stream().mapToInt(name -> editor.text(name).length()).sum());
    Iterator<String> names = files.iterator();
    String name;
    do {
      name = names.next();
      left -= editor.text(name).length();
    } while (left >= 0);
    return name;
  }

  /** The histogram is taken after a full collection, and ends with the total. */
  private long liveMegabytes() throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process process =
        new ProcessBuilder(
                jcmd, String.valueOf(editor.connection.process.pid()), "GC.class_histogram")
            .start();
    String histogram = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) >> 20;
  }
}
