package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.oxp.dsl.openstep.ParsedBlocks;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Fix;
import dev.oxp.validators.Analysis;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.NamedPacks;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * After any run of edits, what is worked out from the changes alone is what a fresh start gives.
 * CONTRIBUTING.md says how to run it for longer, and on other packs.
 */
class EditPropertyTest {
  private static final int ROUNDS = Integer.getInteger("edit.rounds", 100);
  private static final int LONGEST = 100_000;
  private static final List<PlistKind> KINDS = List.of(PlistKind.values());

  private static final String SYSTEMS =
      """
      {
        universal = {
          sky_color_1 = (0.75, 0.8, 1);
        };
        "0 7" = {
          // The first stop.
          name = "Lave \\"Prime\\"";
          economy = <*I2>;
          sun_color = "0.7 0.5 0.4 1";
          sun_vector = "0.4 -0.8 0.3";
          station = "coriolis";
        };
        "0 8" = {
          /* Wrong on purpose. */
          economy = 12;
          land_color = greenColour;
        };
        "0 9" = { random_seed = "74 90 72 2 83 183"; techlevel = 8; }; "0 10" = { radius = 4610 };
        "0 11" = {
          goverment = 1;
          sun_distance = far;
          sky_n_stars = 5808;
          script_actions = ({ conditions = ("galaxy_number equal 0"); do = ("addShips: trader 1"); });
        };
        "0 12" = {
          station_vector = "1 2";
          population = 36;
        };
      }
      """;

  private final Random random = new Random(Long.getLong("edit.seed", 1));

  @TempDir Path folder;

  @Test
  void theModelAndFaultsAreThoseOfAFreshReading() throws IOException {
    for (Pack pack : packs()) {
      for (PackFile file : plists(pack)) {
        ParsedBlocks blocks = ParsedBlocks.NONE;
        PlistKind kind = PlistKind.PLAIN;
        String text = file.text();
        for (int round = 0; round < ROUNDS; round++) {
          kind = round % 20 == 0 ? KINDS.get(random.nextInt(KINDS.size())) : kind;
          text = edited(text, file.text());
          PlistReader.Parsed parsed = PlistReader.read(text.getBytes(UTF_8), kind, blocks);
          assertEquals(describe(PlistReader.read(text, kind)), describe(parsed.plist()), text);
          blocks = parsed.blocks();
        }
      }
    }
  }

  @Test
  void theFindingsAreThoseOfAFreshCheck() throws IOException {
    for (Pack pack : packs()) {
      List<PackFile> files = plists(pack);
      Workspace workspace = Workspace.open(pack.location(), Game.BUILT_IN, List.of());
      Map<Path, String> buffers = new HashMap<>();
      for (int round = 0; round < ROUNDS / 3 && !files.isEmpty(); round++) {
        PackFile file = files.get(random.nextInt(files.size()));
        Path path = pack.onDisk(file).orElseThrow();
        String text = edited(buffers.getOrDefault(path, file.text()), file.text());
        buffers.put(path, text);
        workspace = workspace.edited(Map.copyOf(buffers));
        Workspace fresh = Workspace.open(pack.location(), Game.BUILT_IN, List.of());
        assertEquals(findings(fresh.edited(Map.copyOf(buffers))), findings(workspace), text);
      }
    }
  }

  /** Mistakes pile up for a while, and then are all undone. */
  private String edited(String text, String original) {
    List<MatchResult> tokens = Slip.tokens(text);
    if (tokens.isEmpty() || random.nextInt(4) == 0) {
      return original;
    }
    MatchResult token = tokens.get(random.nextInt(tokens.size()));
    return switch (random.nextInt(4)) {
      case 0 -> new Mutator(random).mutate(text);
      case 1 -> new Fix("", Slip.at(token, random).edit()).applyTo(text);
      default -> {
        int at = token.start() + random.nextInt(token.group().length());
        yield text.substring(0, at) + "x9 \n".charAt(random.nextInt(4)) + text.substring(at);
      }
    };
  }

  private static List<Object> describe(Plist plist) {
    List<Object> parts = new ArrayList<>(List.of(plist.faults(), plist.guesses()));
    plist.root().ifPresent(root -> describe(root, parts));
    return parts;
  }

  private static void describe(EObject node, List<Object> parts) {
    parts.add(node.eClass().getName() + " of " + node.eContents().size());
    node.eClass().getEAllAttributes().stream()
        .map(node::eGet)
        .forEach(value -> parts.add(value instanceof byte[] data ? Arrays.toString(data) : value));
    node.eContents().forEach(child -> describe(child, parts));
  }

  private static List<List<Object>> findings(Workspace workspace) {
    return Analysis.of(workspace).stream()
        .map(
            d ->
                List.<Object>of(
                    d.rule(),
                    d.severity(),
                    d.message(),
                    d.file().map(PackFile::path),
                    d.span(),
                    d.fix()))
        .toList();
  }

  private static List<PackFile> plists(Pack pack) {
    return pack.files().stream()
        .filter(
            file ->
                file.isPlist() && file.text().length() < LONGEST && pack.onDisk(file).isPresent())
        .filter(file -> file.plist().format() == Plist.Format.OPENSTEP)
        .toList();
  }

  private List<Pack> packs() throws IOException {
    PackFolder systems = PackFolder.at(folder.resolve("systems.oxp"));
    systems.write("Config/planetinfo.plist", SYSTEMS);
    List<Path> places =
        new ArrayList<>(
            List.of(
                systems.path(),
                SyntheticPacks.ships(folder, 6),
                Path.of("../examples"),
                Path.of("src/test/resources/fuzz")));
    Optional.ofNullable(System.getProperty("edit.packs")).map(Path::of).ifPresent(places::add);
    List<Pack> packs = new ArrayList<>();
    for (Path place : places) {
      List<Pack> found = NamedPacks.at(place);
      assertFalse(found.isEmpty(), place.toString());
      packs.addAll(found);
    }
    return packs;
  }
}
