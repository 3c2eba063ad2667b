package dev.oxp.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.Problem;
import dev.oxp.dsl.text.DecodedText;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.AtomicFiles;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Findings that are accepted for now. They are known by their text, so their lines may move. */
public final class Baseline {
  private static final int LONGEST_TEXT = 200;

  /** The message plays no part, since its wording may change. */
  private record Key(String file, String rule, String text) {}

  private final Path file;
  private final List<Key> accepted;

  private Baseline(Path file, List<Key> accepted) {
    this.file = file;
    this.accepted = accepted;
  }

  public static Baseline read(Path file) throws IOException {
    String text;
    try {
      text = DecodedText.of(PackReader.readFile(file)).text();
    } catch (IOException e) {
      String advice = Files.exists(file) ? "" : " Make a baseline with --write-baseline.";
      throw new IOException(file + ": " + IoErrors.of(e) + "." + advice, e);
    }
    try {
      if (JsonParser.parseString(text) instanceof JsonObject top
          && new JsonPrimitive(1).equals(top.get("version"))
          && top.get("findings") instanceof JsonArray findings) {
        return new Baseline(
            file,
            findings.asList().stream()
                .map(each -> new Key(field(each, "file"), field(each, "rule"), field(each, "text")))
                .toList());
      }
    } catch (JsonParseException damaged) {
      throw new IOException(file + ": this is not a baseline, or it is damaged.", damaged);
    }
    throw new IOException(file + ": this is not a baseline of version 1.");
  }

  /** Replaces only a baseline, so that a slip in the arguments costs no other file. */
  public static void write(Path file, List<Problem> problems) throws IOException {
    if (Files.exists(file) && !(Files.isRegularFile(file) && Files.size(file) == 0)) {
      read(file);
    }
    JsonArray findings = new JsonArray();
    problems.stream()
        .map(problem -> key(file, problem))
        .sorted(Comparator.comparing(Key::file).thenComparing(Key::rule).thenComparing(Key::text))
        .forEach(
            key -> {
              JsonObject finding = new JsonObject();
              finding.addProperty("file", key.file);
              finding.addProperty("rule", key.rule);
              finding.addProperty("text", key.text);
              findings.add(finding);
            });
    JsonObject document = FormatOption.document();
    document.add("findings", findings);
    StringWriter text = new StringWriter();
    FormatOption.print(document, new PrintWriter(text));
    try {
      AtomicFiles.write(file.toAbsolutePath(), text.toString().getBytes(UTF_8));
    } catch (IOException e) {
      throw new IOException(file + ": cannot write this: " + IoErrors.of(e) + ".", e);
    }
  }

  /** Each accepted finding excuses one problem, so a further copy of a faulty line is new. */
  public List<Problem> newAmong(List<Problem> problems) {
    Multiset<Key> left = HashMultiset.create(accepted);
    List<Problem> fresh = new ArrayList<>();
    for (Problem problem : problems) {
      if (!left.remove(key(file, problem))) {
        fresh.add(problem);
      }
    }
    return fresh;
  }

  private static String field(JsonElement finding, String name) {
    if (finding instanceof JsonObject object && object.get(name) instanceof JsonPrimitive value) {
      return value.getAsString();
    }
    throw new JsonParseException("A finding has no " + name);
  }

  private static Key key(Path baseline, Problem problem) {
    Source source = problem.source();
    int at = problem.span().start();
    String line =
        source.text(
            new Span(
                Math.max(source.lineStart(at), at - LONGEST_TEXT),
                Math.min(source.lineEnd(at), at + LONGEST_TEXT)));
    return new Key(
        relative(baseline, problem.file()),
        problem.rule(),
        CharMatcher.whitespace().trimAndCollapseFrom(line, ' '));
  }

  /** From the baseline's folder, so that the check may be started anywhere. */
  private static String relative(Path baseline, String name) {
    int inArchive = Layout.fold(name).indexOf(".oxz!/");
    int end = inArchive < 0 ? name.length() : inArchive + ".oxz".length();
    Path path = Path.of(name.substring(0, end)).toAbsolutePath().normalize();
    Path folder = baseline.toAbsolutePath().resolve("..").normalize();
    Path shown = Objects.equals(folder.getRoot(), path.getRoot()) ? folder.relativize(path) : path;
    return PathNames.shown(shown) + name.substring(end);
  }
}
