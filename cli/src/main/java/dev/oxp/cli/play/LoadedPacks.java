package dev.oxp.cli.play;

import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.saves.InvalidSaveException;
import dev.oxp.simulation.saves.NewGame;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.packs.LeftOut;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the game loads of the packs that were given.
 *
 * @param played the target, with only those packs
 * @param problems one for each pack that is left out, and each scenario that cannot be started
 */
record LoadedPacks(CheckTarget played, List<Problem> problems) {
  private static final String RULE = RunFinding.Kind.NOT_LOADED.rule();

  static LoadedPacks of(CheckTarget given, List<Path> with) {
    return of(given, NewGame.choose(given.workspace(), roots(given, with)));
  }

  /** For a player's saved game. Throws, with a message for the user, if it does not open. */
  static LoadedPacks of(CheckTarget given, List<Path> with, String save) throws IOException {
    try {
      return of(given, NewGame.from(PathNames.parse(save), given.workspace(), roots(given, with)));
    } catch (InvalidSaveException invalid) {
      throw new IOException(
          TextReport.printable(
              PathNames.shown(save)
                  + " cannot be opened: "
                  + invalid.getMessage()
                  + "."
                  + hint(invalid)),
          invalid);
    }
  }

  private static List<Path> roots(CheckTarget given, List<Path> with) {
    return Stream.concat(Stream.of(given.workspace().target()), with.stream()).toList();
  }

  private static String hint(InvalidSaveException invalid) {
    return invalid.needsAbsentPack()
        ? " Give the pack with --with, or under `with` in oxp.json."
        : "";
  }

  private static LoadedPacks of(CheckTarget given, NewGame game) {
    CheckTarget played = new CheckTarget(given.path(), game.workspace());
    boolean isEmpty = new LoadedPacks(played, List.of()).isEmpty();
    return new LoadedPacks(
        played,
        Stream.concat(
                game.plan().leftOut().stream().map(out -> problem(given, out, isEmpty)),
                game.unusable().stream().map(scenario -> problem(given, scenario)))
            .toList());
  }

  /** The problems, and a note for each required pack that the run takes to be installed. */
  List<Problem> withAssumptions() {
    List<Problem> all = new ArrayList<>(problems);
    for (Pack pack : played.workspace().subjects()) {
      List<String> absent =
          played.workspace().absentDependencies(pack).stream()
              .filter(
                  id ->
                      Api.LIBRARIES.values().stream()
                          .noneMatch(library -> library.identifier().equals(id)))
              .toList();
      if (!absent.isEmpty()) {
        all.add(
            new Problem(
                RULE,
                Severity.INFO,
                "The game does not load %s without %s. It is played all the same; give what it requires with --with, or under `with` in oxp.json."
                    .formatted(pack.name(), Wording.series(absent, "and")),
                PlayOptions.nameOf(played, pack),
                Source.EMPTY,
                Span.START,
                Optional.empty()));
      }
    }
    return all;
  }

  /** Whether there is nothing to play. A scenario need not load the pack that offers it. */
  boolean isEmpty() {
    return played.workspace().subjects().isEmpty()
        && played.workspace().scenario().flatMap(Scenario::pack).isEmpty();
  }

  private static Problem problem(CheckTarget given, LeftOut out, boolean nothingIsPlayed) {
    boolean isSubject = given.workspace().subjects().contains(out.pack());
    Severity severity =
        isSubject && (nothingIsPlayed || !out.reason().isSilent())
            ? Severity.ERROR
            : out.reason().isSilent() ? Severity.INFO : Severity.WARNING;
    String hint =
        switch (out.reason()) {
          case SCENARIO_ONLY ->
              " Give the pack that has its scenario with --with, or under `with` in oxp.json.";
          case GAME_VERSION -> " To play it in another release, set `game` in oxp.json.";
          default -> "";
        };
    return new Problem(
        RULE,
        severity,
        "The game does not load %s, so it is not played: %s.%s"
            .formatted(out.pack().name(), out.why(), isSubject ? hint : ""),
        out.file()
            .map(file -> PlayOptions.nameOf(given, file))
            .orElseGet(() -> PlayOptions.nameOf(given, out.pack())),
        out.file().map(PackFile::source).orElse(Source.EMPTY),
        out.span(),
        Optional.empty());
  }

  private static Problem problem(CheckTarget given, NewGame.Unusable unusable) {
    PackFile save = unusable.scenario().save();
    boolean isSound = unusable.why().needsAbsentPack();
    return new Problem(
        RULE,
        !isSound && given.workspace().isSubject(save) ? Severity.ERROR : Severity.WARNING,
        "The scenario %s cannot be started: %s.%s"
            .formatted(save.name(), unusable.why().getMessage(), hint(unusable.why())),
        PlayOptions.nameOf(given, save),
        Source.EMPTY,
        Span.START,
        Optional.empty());
  }
}
