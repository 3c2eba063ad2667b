package dev.oxp.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.OutputFiles;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.Problem;
import dev.oxp.dsl.text.DecodedText;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Findings that are accepted for now. They are known by their text, so their lines may move or be
 * laid out anew.
 */
public final class Baseline {

  /** The message plays no part, since its wording may change. */
  private record Key(String file, String rule, String text) {}

  /** The part of a failure's message that is for the user: Gson's place, or our own reason. */
  private static final Pattern FAULT = Pattern.compile("at line \\d+|^\\(.*");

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
                // Gson reads a null after a last comma, as deleting the last finding leaves.
                .filter(each -> !each.isJsonNull())
                .map(each -> new Key(field(each, "file"), field(each, "rule"), field(each, "text")))
                .toList());
      }
    } catch (JsonParseException damaged) {
      Matcher fault = FAULT.matcher(String.valueOf(damaged.getMessage()));
      throw new IOException(
          file
              + ": this is not a baseline, or it is damaged"
              + (fault.find() ? " " + fault.group() : "")
              + ".",
          damaged);
    }
    if (text.isBlank()) {
      throw new IOException(file + ": this is empty. Make a baseline with --write-baseline.");
    }
    throw new IOException(file + ": this is not a baseline of version 1.");
  }

  /** Overwrites only a baseline, so that a wrong argument cannot destroy another file. */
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
    OutputFiles.write(file, text.toString().getBytes(UTF_8));
  }

  /** Each accepted finding excuses one problem, so a further copy of a faulty line is new. */
  public List<Problem> newAmong(List<Problem> problems) {
    Map<List<String>, AcceptedLines> groups =
        accepted.stream()
            .collect(
                groupingBy(
                    key -> List.of(key.file, key.rule),
                    mapping(Key::text, collectingAndThen(toList(), AcceptedLines::new))));
    AcceptedLines none = new AcceptedLines(List.of());
    Function<Problem, AcceptedLines> linesFor =
        problem ->
            groups.getOrDefault(List.of(relative(file, problem.file()), problem.rule()), none);
    List<Problem> changed =
        problems.stream().filter(each -> !linesFor.apply(each).excusesAsWritten(each)).toList();
    return changed.stream().filter(each -> !linesFor.apply(each).excusesAsRewritten(each)).toList();
  }

  private static String field(JsonElement finding, String name) {
    if (finding instanceof JsonObject object && object.get(name) instanceof JsonPrimitive value) {
      return value.getAsString();
    }
    throw new JsonParseException("(a finding has no `" + name + "`)");
  }

  private static Key key(Path baseline, Problem problem) {
    return new Key(
        relative(baseline, problem.file()), problem.rule(), AcceptedLines.lineOf(problem));
  }

  /** A path relative to the baseline's folder, so that the check may be started anywhere. */
  private static String relative(Path baseline, String name) {
    int inArchive = Layout.fold(name).indexOf(".oxz!/");
    int end = inArchive < 0 ? name.length() : inArchive + ".oxz".length();
    Path path = Path.of(name.substring(0, end)).toAbsolutePath().normalize();
    Path folder = baseline.toAbsolutePath().resolve("..").normalize();
    Path shown = Objects.equals(folder.getRoot(), path.getRoot()) ? folder.relativize(path) : path;
    return PathNames.shown(shown) + name.substring(end);
  }
}
