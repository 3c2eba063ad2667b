package dev.oxp.validators;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.validators.rule.Rule;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks the packs of a {@link FixtureFiles} string, for every rule's tests.
 *
 * <p>Under a line, {@code ^^^ severity rule: part of the message} marks a finding; {@code ^file} in
 * place of the carets marks one at the start of the file.
 */
public final class Fixture {
  private static final Pattern MARK =
      Pattern.compile("( *)(\\^file|\\^+) (\\w+ [\\w-]+)(?:: (.*))?");

  private record Expected(String place, String fragment) {}

  final Map<String, String> files = new LinkedHashMap<>();
  private final List<Expected> expected = new ArrayList<>();

  /**
   * The notes on style that a fixture gets only if it names their rule, so that others stay short.
   */
  private static final Set<String> STYLE_NOTES = Set.of("missing-use-strict", "shared-global");

  private final Set<String> wanted = new HashSet<>();

  Fixture about(String rule) {
    wanted.add(rule);
    return this;
  }

  Fixture(String text) {
    STYLE_NOTES.stream().filter(text::contains).forEach(wanted::add);
    FixtureFiles.split(text).forEach((name, marked) -> add(FixtureFiles.pathOf(name), marked));
    FixtureFiles.addManifest(files);
  }

  private void add(String path, String marked) {
    files.put(path, "");
    for (String line : marked.lines().toList()) {
      Matcher mark = MARK.matcher(line);
      if (mark.matches()) {
        String place =
            mark.group(2).equals("^file")
                ? "1:1+1"
                : files.get(path).lines().count()
                    + ":"
                    + (mark.group(1).length() + 1)
                    + "+"
                    + mark.group(2).length();
        expected.add(
            new Expected(
                path + ":" + place + " " + mark.group(3), Objects.toString(mark.group(4), "")));
      } else {
        files.merge(path, line + "\n", String::concat);
      }
    }
  }

  /** The packs give exactly the marked findings, and no other of any severity. */
  public static void assertFindings(String text) {
    Fixture fixture = new Fixture(text);
    List<Diagnostic> found = fixture.check();
    String all =
        found.stream().map(d -> place(d) + ": " + d.message()).collect(joining("\n", "\n", "\n"));
    assertEquals(
        fixture.expected.stream().map(Expected::place).sorted().toList(),
        found.stream().map(Fixture::place).sorted().toList(),
        all);
    for (Expected mark : fixture.expected) {
      assertTrue(
          found.stream()
              .anyMatch(d -> place(d).equals(mark.place) && d.message().contains(mark.fragment)),
          "No message has \"" + mark.fragment + "\":" + all);
    }
  }

  public static List<Diagnostic> findings(String text) {
    return new Fixture(text).check();
  }

  /** The severity of each finding of one rule. */
  public static List<String> severities(String rule, String text) {
    return findings(text).stream()
        .filter(d -> d.rule().equals(rule))
        .map(d -> d.severity().label())
        .toList();
  }

  /** Taking the first finding's fix turns one pack into the other. */
  public static void assertFixes(String before, String after) {
    Fixture fixture = new Fixture(before);
    fixture.fix(fixture.check().get(0));
    assertEquals(new Fixture(after).files, fixture.files);
  }

  void fix(Diagnostic diagnostic) {
    files.compute(path(diagnostic), (path, text) -> diagnostic.fix().orElseThrow().applyTo(text));
  }

  List<Diagnostic> check() {
    return check(text -> text.getBytes(UTF_8), Rules.ALL);
  }

  List<Diagnostic> check(Function<String, byte[]> encode, List<Rule> rules) {
    try {
      Path folder = FixtureFiles.write(files, encode);
      return Analysis.of(Workspace.open(folder, Game.BUILT_IN, List.of()), rules).stream()
          .filter(
              found ->
                  !STYLE_NOTES.contains(found.rule())
                      || found.severity() != Severity.INFO
                      || wanted.contains(found.rule()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String path(Diagnostic d) {
    return d.pack().name()
        + d.file().map(file -> "/" + d.pack().wrapper() + file.path()).orElse("");
  }

  static String place(Diagnostic d) {
    int end = Math.min(d.span().end(), d.source().lineEnd(d.span().start()));
    return "%s:%d:%d+%d %s %s"
        .formatted(
            path(d),
            d.start().line(),
            d.start().column(),
            Math.max(1, end - d.span().start()),
            d.severity().label(),
            d.rule());
  }
}
