package dev.oxp.simulation.encounter;

import dev.oxp.simulation.Session;
import dev.oxp.simulation.ai.LoadedAi;
import dev.oxp.simulation.cast.InvalidEncounterException;
import dev.oxp.simulation.cast.StrictObject;
import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.journal.EncounterOutcome;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Each of a pack's AIs, flown against each ready cast, in a game of their own.
 *
 * @param journal of that game
 */
public record AiTrials(List<Trial> trials, Journal journal) {
  /** The name of the ship that has the AI. */
  public static final String SUBJECT = "ship";

  public static final List<String> CASTS = List.of("trader", "pirates", "police");
  private static final double SECONDS = 90;
  private static final String BORROWED = "cobra3-trader";
  private static final long MOST_INSTRUCTIONS = 300_000_000;
  private static final String DOUBT =
      "the simulation staged this encounter itself, without whatever happens first in the game";

  /**
   * One AI's flights.
   *
   * @param ship the key of the ship that it flew
   * @param outcomes by the name of the cast
   */
  public record Trial(PackFile ai, String ship, Map<String, EncounterOutcome> outcomes) {}

  public static AiTrials of(Workspace workspace, long seed) throws InterruptedException {
    return of(workspace, seed, session -> {});
  }

  /** The same, handing over the session before it starts. */
  public static AiTrials of(Workspace workspace, long seed, Consumer<Session> attach)
      throws InterruptedException {
    return of(
        workspace,
        workspace.subjects().stream().flatMap(pack -> pack.files().stream()),
        seed,
        attach);
  }

  /** Of some files, those that the game would load as AIs. */
  public static AiTrials of(Workspace workspace, Stream<PackFile> files, long seed)
      throws InterruptedException {
    return of(workspace, files, seed, session -> {});
  }

  private static AiTrials of(
      Workspace workspace, Stream<PackFile> files, long seed, Consumer<Session> attach)
      throws InterruptedException {
    List<PackFile> ais =
        files
            .filter(
                file -> file.isAi() || (file.isScript() && file.path().matches("(?i)ais/[^/]+")))
            .filter(
                file ->
                    LoadedAi.named(workspace, file.name())
                        .flatMap(LoadedAi::file)
                        .equals(Optional.of(file)))
            .toList();
    List<Trial> trials = new ArrayList<>();
    return new AiTrials(
        trials,
        ais.isEmpty()
            ? new Journal()
            : Session.play(
                new Session.Setting(workspace, seed, 0, attach),
                session -> fly(session, ais, seed, trials)));
  }

  private static void fly(Session session, List<PackFile> ais, long seed, List<Trial> trials) {
    World world = session.world();
    session.journal().step("set the traffic aside");
    world.faults().doubtMissingValues(DOUBT);
    for (PackFile ai : ais) {
      if (session.sandbox().spent() > MOST_INSTRUCTIONS || world.ship().isDead()) {
        world
            .faults()
            .skipped(
                "the flight of " + ai.name() + ", since the run had done as much work as it allows",
                Optional.of(ai));
        continue;
      }
      try {
        trials.add(trial(session, ai, seed));
      } catch (InvalidEncounterException refused) {
        // A pack may have broken a ship of the ready casts. Only this AI's flights are lost.
        world
            .faults()
            .skipped(
                "the flight of " + ai.name() + " (" + refused.getMessage() + ")", Optional.of(ai));
      } catch (RuntimeException bug) {
        world.faults().failed(bug, "the flight of " + ai.name());
      }
    }
  }

  private static Trial trial(Session session, PackFile ai, long seed) {
    World world = session.world();
    session.journal().step("choose a ship for " + ai.name());
    ShipDesigns.Design design = designFor(world, ai);
    Map<String, EncounterOutcome> outcomes = new LinkedHashMap<>();
    for (String cast : CASTS) {
      session.journal().step("fly it against the " + cast);
      outcomes.put(cast, new Encounter(world, setUp(ai, design, cast)).run(seed));
    }
    return new Trial(ai, design.key(), outcomes);
  }

  /** A ship that has the AI, or else that has one which names it, or else a plain trader. */
  static ShipDesigns.Design designFor(World world, PackFile ai) {
    ShipDesigns designs = world.fleet.ships.designs();
    List<ShipDesigns.Design> own =
        designs.keys().stream()
            .flatMap(key -> designs.design(key).stream())
            .filter(design -> design.data().has("ai_type") && !design.roles().containsKey("player"))
            .toList();
    Function<ShipDesigns.Design, Optional<PackFile>> fileOf =
        design ->
            Symbols.of(world.content.workspace)
                .file(Namespace.AI, design.data().string("ai_type").orElse(""));
    return own.stream()
        .filter(design -> fileOf.apply(design).equals(Optional.of(ai)))
        .findFirst()
        .or(
            () ->
                own.stream()
                    .filter(
                        design ->
                            fileOf
                                .apply(design)
                                .filter(file -> file.text().contains(ai.name()))
                                .isPresent())
                    .findFirst())
        .or(() -> designs.design(BORROWED))
        .orElseThrow(() -> new InvalidEncounterException("no ship can carry it"));
  }

  /** A missile has a target. An AI that only others start, as for a fight, is given one too. */
  private static StrictObject setUp(PackFile ai, ShipDesigns.Design design, String cast) {
    GameData ship = GameData.with("ship", "[" + design.key() + "]").and("ai", ai.name());
    boolean isAimed =
        !design.data().string("ai_type").orElse("").equalsIgnoreCase(ai.name())
            || design.roles().keySet().stream().anyMatch(role -> role.matches("EQ_.*|missile"));
    GameData others =
        GameData.with("like", cast)
            .and("relations", cast.equals("pirates") ? Map.of(SUBJECT, "enemy") : Map.of());
    return new StrictObject(
        "",
        GameData.with("seconds", SECONDS)
            .and(
                "ships",
                GameData.with(SUBJECT, (isAimed ? ship.and("target", cast) : ship).values())
                    .and(cast, others.values())
                    .values()));
  }

  public Stream<EncounterOutcome> outcomes() {
    return trials.stream().flatMap(trial -> trial.outcomes.values().stream());
  }

  /** Over all the flights, since one AI may start another. */
  public Optional<EncounterOutcome.Coverage> coverage(PackFile ai) {
    return outcomes()
        .flatMap(outcome -> outcome.coverage().stream())
        .filter(covered -> covered.file().equals(ai))
        .reduce(EncounterOutcome.Coverage::plus);
  }

  /** The findings made in flight. The main run has already reported those of start-up. */
  public Stream<RunFinding> findings() {
    return journal.findings().stream().filter(finding -> finding.steps().size() > 1);
  }
}
