package dev.oxp.workspace.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toSet;

import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.text.ExpandedText;
import dev.oxp.workspace.text.FormatSpecifiers;
import dev.oxp.workspace.text.TextCode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rows of the tables that need the engine's source as well as its resources. */
final class TextFacts {
  private static final Pattern EXPANSION = Pattern.compile("OOExpand(?!PixMap|Desc)\\w*\\([^;]*;");
  private static final Pattern PASSED = Pattern.compile(",\\s*(?!kOO)([a-z]\\w*)\\s*(?=[,)])");
  private static final Pattern COMMS_VALUE =
      Pattern.compile("(?:params\\[\"|communicate\\([^{;]*\\{\\s*\")(oolite_\\w+)\"");
  private static final Pattern QUOTED = Pattern.compile("@\"\\[?([^\"\\]\\s]+)");
  private static final Pattern ANSWER =
      Pattern.compile("ENTRY\\s*\\(\\s*((?:STATUS|GUI_SCREEN)_\\w+)");

  private TextFacts() {}

  /** The names that the engine and its AIs pass to the expander, and that its texts expect. */
  static Stream<String> values(Pack game) {
    Set<String> keys =
        game.entries(ExpandedText.DESCRIPTIONS).map(d -> d.entry().name()).collect(toSet());
    Stream<String> expected =
        Stream.of(ExpandedText.DESCRIPTIONS, ExpandedText.MISSIONTEXT)
            .flatMap(game::entries)
            .flatMap(declared -> ExpandedText.strings(declared.entry().getValue()))
            .flatMap(text -> TextCode.lookups(text.getValue()))
            .map(lookup -> lookup.key().text())
            .filter(name -> name.matches("[A-Za-z][\\w-]*") && !keys.contains(name))
            .filter(name -> !name.startsWith("oolite_key_"));
    Stream<String> passed =
        EXPANSION
            .matcher(source(game, ".m"))
            .results()
            .flatMap(call -> PASSED.matcher(call.group()).results())
            .map(argument -> argument.group(1));
    Stream<String> ofAis =
        game.files().stream()
            .filter(PackFile::isScript)
            .flatMap(script -> COMMS_VALUE.matcher(script.text()).results())
            .map(value -> value.group(1));
    return Stream.of(expected, passed, ofAis).flatMap(names -> names);
  }

  /** Each key whose text has specifiers, their kinds, and whether the engine names the key. */
  static Stream<String> formats(Pack game) {
    Set<String> named =
        QUOTED.matcher(source(game, ".m")).results().map(m -> m.group(1)).collect(toSet());
    Map<String, String> longest = new HashMap<>();
    for (Pack.Declared declared : game.entries(ExpandedText.DESCRIPTIONS).toList()) {
      ExpandedText.strings(declared.entry().getValue())
          .map(text -> FormatSpecifiers.of(text.getValue()))
          .filter(kinds -> !kinds.isEmpty())
          .forEach(
              kinds ->
                  longest.merge(
                      FormatSpecifiers.family(declared.entry().name()),
                      kinds,
                      (a, b) -> a.length() >= b.length() ? a : b));
    }
    return longest.entrySet().stream()
        .filter(row -> !row.getKey().contains(" "))
        .map(
            row ->
                String.join(
                    "\t",
                    row.getKey(),
                    row.getValue(),
                    named.contains(row.getKey()) ? "used" : "unused"));
  }

  /** What the legacy queries for the player's status and screen can answer. */
  static Stream<String> answers(Pack game) {
    return ANSWER.matcher(source(game, ".tbl")).results().map(match -> match.group(1));
  }

  private static String source(Pack game, String extension) {
    try (Stream<Path> files = Files.walk(game.location().resolveSibling("src"))) {
      StringBuilder all = new StringBuilder();
      for (Path file : files.filter(path -> path.toString().endsWith(extension)).toList()) {
        all.append(Files.readString(file, ISO_8859_1)).append('\n');
      }
      return all.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
