package dev.oxp.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.cli.Checkout;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;

/** Types into one plist through a checkout's server. Its figures are rows of SpeedBenchmark. */
public final class LargeFileBenchmark {
  private static final Pattern IN_A_KEY = Pattern.compile("(?m)^\\h+(\"|<key>)?[a-z]\\w");
  private static final Pattern LINE_OF_A_CLOSER = Pattern.compile("(?m)^\\h+(?=};)");
  private static final int BURST = 10;

  private final Editor editor;
  private final Random random = new Random(1);
  private final List<Integer> keys;
  private final List<Integer> closers;
  private int pressed;

  private LargeFileBenchmark(Editor editor) {
    this.editor = editor;
    keys = IN_A_KEY.matcher(editor.text()).results().map(MatchResult::end).toList();
    closers = LINE_OF_A_CLOSER.matcher(editor.text()).results().map(MatchResult::end).toList();
  }

  /** Medians by their labels. Each is of as many tries as fit in a few seconds. */
  public static Map<String, Double> run(Checkout checkout, Path pack, String file)
      throws IOException {
    try (Connection connection = new Connection(checkout.server("")).started()) {
      Editor editor = new Editor(connection, pack.toRealPath());
      editor.changeRoots(List.of(editor.root), List.of());
      editor.path = "./" + file;
      editor.open(editor.path, editor.text());
      editor.settle(editor.path);
      LargeFileBenchmark benchmark = new LargeFileBenchmark(editor);
      median(10, benchmark::key);
      Map<String, Double> figures = new LinkedHashMap<>();
      figures.put("a key, to diagnostics, in ms", median(4, benchmark::key));
      figures.put("completion after a key, in ms", median(3, benchmark::completion));
      figures.put("the outline, in MB", benchmark.outlineMegabytes());
      if (!benchmark.closers.isEmpty()) {
        figures.put("an unclosed `{`, to diagnostics, in ms", median(3, benchmark::unclosed));
      }
      return figures;
    }
  }

  private static double median(int seconds, DoubleSupplier measure) {
    List<Double> all = new ArrayList<>();
    long start = System.nanoTime();
    do {
      all.add(measure.getAsDouble());
    } while (since(start) < seconds * 1000);
    Collections.sort(all);
    return all.get(all.size() / 2);
  }

  private double key() {
    long sent = press();
    editor.settle(editor.path);
    return since(sent);
  }

  private double completion() {
    long sent = press();
    editor.complete();
    double time = since(sent);
    editor.settle(editor.path);
    return time;
  }

  /** Five letters are typed into a key and taken out again. It gives the time of sending. */
  private long press() {
    if (pressed % BURST == 0) {
      editor.cursor = keys.get(random.nextInt(keys.size()));
    }
    String letter =
        pressed++ % BURST < BURST / 2 ? Character.toString('a' + random.nextInt(26)) : "";
    int from = letter.isEmpty() ? editor.cursor - 1 : editor.cursor;
    editor.replace(editor.path, from, editor.cursor, letter);
    editor.cursor = from + letter.length();
    return System.nanoTime();
  }

  private double unclosed() {
    while (pressed % BURST != 0) {
      press();
    }
    editor.settle(editor.path);
    int at = closers.get(random.nextInt(closers.size()));
    editor.replace(editor.path, at, at + 2, "");
    long sent = System.nanoTime();
    editor.settle(editor.path);
    double time = since(sent);
    editor.replace(editor.path, at, at, "};");
    return time;
  }

  private double outlineMegabytes() {
    Object symbols = editor.service.documentSymbol(new DocumentSymbolParams(editor.id())).join();
    return new MessageJsonHandler(Map.of()).getGson().toJson(symbols).getBytes(UTF_8).length / 1e6;
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e6;
  }
}
