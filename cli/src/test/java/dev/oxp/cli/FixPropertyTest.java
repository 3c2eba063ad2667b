package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.plist.PlistJson;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Fix;
import dev.oxp.validators.SafeFixes;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.NamedPacks;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Plists are mistyped, and {@code --fix} must give each its value back or leave it untouched.
 * CONTRIBUTING.md says how to run it for longer, and on other packs.
 */
class FixPropertyTest {
  private static final int ROUNDS = Integer.getInteger("fix.rounds", 150);
  private static final int LONGEST = 30_000;
  private static final int SHOWN = 20;

  /** A name that has no schema, so that only the syntax is fixed. */
  private static final String SAMPLE = "Config/sample.plist";

  /** Slips that stand close together are those that can pass for something else. */
  private static final int NEARBY = 8;

  private final Random random = new Random(Long.getLong("fix.seed", 1));
  private final List<String> wrong = new ArrayList<>();
  private int mended;
  private int left;

  @TempDir Path folder;

  @Test
  void aMistypedPlistGetsItsValueBackOrIsLeftWithItsError() throws IOException {

    Path path = PackFolder.at(folder).write(SAMPLE, "{}");
    Workspace empty = Workspace.open(path, Game.BUILT_IN, List.of());
    for (String text : soundPlists()) {
      List<MatchResult> tokens = Slip.tokens(text);
      Optional<String> value = valueOf(text);
      for (int round = 0; round < ROUNDS; round++) {
        List<Slip> slips = slips(text, tokens, value);
        String typed = typed(text, slips);
        if (!slips.isEmpty()) {
          judge(typed, fixed(empty, path, typed), value, slips);
        }
      }
    }
    System.out.printf(
        "Mistyped plists: %d mended, %d left, %d wrong%n", mended, left, wrong.size());
    assertEquals("", String.join("\n", wrong.subList(0, Math.min(SHOWN, wrong.size()))));
    assertTrue(mended > left / 20 && left > 0, mended + " mended, " + left + " left");
  }

  private void judge(
      String typed, Optional<String> fixed, Optional<String> value, List<Slip> slips) {
    if (fixed.isEmpty()) {
      left++;
    } else if (valueOf(fixed.get()).equals(value)) {
      mended++;
    } else {
      int at = slips.get(0).edit().span().start();
      wrong.add(
          "%s%n  typed: %s%n  fixed: %s"
              .formatted(
                  slips.stream().map(Slip::kind).toList(),
                  around(typed, at),
                  around(fixed.get(), at)));
    }
  }

  private static String around(String text, int at) {
    return text.substring(
            Math.min(text.length(), Math.max(0, at - 40)), Math.min(text.length(), at + 120))
        .replaceAll("\\s*\\R\\s*", " \\\\n ");
  }

  private static Optional<String> fixed(Workspace empty, Path path, String typed) {
    Workspace workspace = empty.edited(Map.of(path, typed));
    Pack pack = workspace.subjects().get(0);
    PackFile file = pack.file(SAMPLE).orElseThrow();
    return SafeFixes.of(workspace, pack, file).map(SafeFixes.Change::text);
  }

  /**
   * Up to three. None, alone or with others, gives a sound file of another value, which no tool
   * could notice.
   */
  private List<Slip> slips(String text, List<MatchResult> tokens, Optional<String> value) {
    Map<Integer, Slip> slips = new TreeMap<>();
    int first = random.nextInt(tokens.size());
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      int index = Math.min(tokens.size() - 1, first + random.nextInt(NEARBY));
      Slip slip = Slip.at(tokens.get(index), random);
      if (!slips.containsKey(index)
          && Sets.powerSet(Set.copyOf(slips.values())).stream()
              .map(others -> List.copyOf(Sets.union(others, Set.of(slip))))
              .allMatch(some -> isNoticeable(typed(text, some), value))) {
        slips.put(index, slip);
      }
    }
    return List.copyOf(slips.values());
  }

  private static boolean isNoticeable(String typed, Optional<String> value) {
    Optional<String> read = valueOf(typed);
    return read.isEmpty() || read.equals(value);
  }

  private static String typed(String text, List<Slip> slips) {
    return new Fix("", slips.stream().map(Slip::edit).toList()).applyTo(text);
  }

  /** Nothing if the game rejects the text. */
  private static Optional<String> valueOf(String text) {
    Plist plist = PlistReader.read(text, PlistKind.PLAIN);
    return plist
        .root()
        .filter(unused -> !plist.isRejected())
        .map(root -> PlistJson.of(root).toString());
  }

  private static List<String> soundPlists() throws IOException {
    List<Path> places =
        new ArrayList<>(List.of(Path.of("../examples"), Path.of("src/test/resources/fuzz")));
    Optional.ofNullable(System.getProperty("fix.packs")).map(Path::of).ifPresent(places::add);
    List<Pack> packs = new ArrayList<>();
    for (Path place : places) {
      packs.addAll(NamedPacks.at(place));
    }
    return packs.stream()
        .flatMap(pack -> pack.files().stream())
        .filter(file -> file.isPlist() && file.text().length() < LONGEST)
        .filter(file -> file.plist().format() == Plist.Format.OPENSTEP)
        .map(PackFile::text)
        .filter(text -> valueOf(text).isPresent())
        .distinct()
        .toList();
  }
}
