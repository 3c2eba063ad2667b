package dev.oxp.validators;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.validators.rule.Rule;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Packs written as one string, for every rule's tests.
 *
 * <p>A line {@code //- path} starts a file. A path that starts with {@code name.oxp/} or {@code
 * name.oxz/} is in that pack, as written; any other is in one pack that is given a manifest. Under
 * a line, {@code ^^^ severity rule: part of the message} marks a finding; {@code ^file} in place of
 * the carets marks one at the start of the file.
 */
public final class Fixture {
  private static final Pattern MARK =
      Pattern.compile("( *)(\\^file|\\^+) (\\w+ [\\w-]+)(?:: (.*))?");
  private static final String MANIFEST =
      "{ identifier = \"test.pack\"; title = Test; version = 1; required_oolite_version = 1.92; }";

  private record Expected(String place, String fragment) {}

  final Map<String, String> files = new LinkedHashMap<>();
  private final List<Expected> expected = new ArrayList<>();

  Fixture(String text) {
    String path = null;
    for (String line : text.lines().toList()) {
      Matcher mark = MARK.matcher(line);
      if (line.startsWith("//- ")) {
        path = line.substring(4);
        path = path.matches("[^/]+\\.ox[pz]/.*") ? path : "pack.oxp/" + path;
        files.put(path, "");
      } else if (mark.matches()) {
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
    if (files.keySet().stream().anyMatch(name -> name.startsWith("pack.oxp/"))) {
      files.putIfAbsent("pack.oxp/manifest.plist", MANIFEST);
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
      // Under target/, where a failed case can be looked at, and `mvn clean` removes it.
      Path folder =
          Files.createTempDirectory(Files.createDirectories(Path.of("target/fixtures")), "");
      write(folder, encode);
      return Analysis.of(Workspace.open(folder, Game.BUILT_IN, List.of()), rules);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(Path folder, Function<String, byte[]> encode) throws IOException {
    Map<String, ZipOutputStream> archives = new HashMap<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      String[] parts = file.getKey().split("/", 2);
      byte[] bytes = encode.apply(file.getValue());
      if (parts[0].endsWith(".oxz")) {
        if (!archives.containsKey(parts[0])) {
          archives.put(
              parts[0], new ZipOutputStream(Files.newOutputStream(folder.resolve(parts[0]))));
        }
        archives.get(parts[0]).putNextEntry(new ZipEntry(parts[1]));
        archives.get(parts[0]).write(bytes);
      } else {
        Files.createDirectories(folder.resolve(file.getKey()).getParent());
        Files.write(folder.resolve(file.getKey()), bytes);
      }
    }
    for (ZipOutputStream archive : archives.values()) {
      archive.close();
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
