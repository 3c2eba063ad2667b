package dev.oxp.workspace.merging;

import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.merging.Conflict.Harm;
import dev.oxp.workspace.merging.Conflict.Verdict;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.ScriptSummary;
import dev.oxp.workspace.scripts.WorldScripts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds what the packs of a workspace fight over, and judges each fight. */
public final class Conflicts {
  private record Name(ContentKind kind, String name, String key) {}

  private static final Comparator<Conflict> GRAVEST_FIRST =
      Comparator.<Conflict, Boolean>comparing(conflict -> conflict.harms().isEmpty())
          .thenComparing(Conflict::verdict)
          .thenComparing(conflict -> conflict.last().kind())
          .thenComparing(conflict -> conflict.last().name())
          .thenComparing(conflict -> conflict.last().key());

  private final Workspace workspace;
  private final Map<Pack, Set<Pack>> declared = new ConcurrentHashMap<>();

  private Conflicts(Workspace workspace) {
    this.workspace = workspace;
  }

  /** All that involve a subject, the gravest first. Give it {@link Workspace#asInGame}. */
  public static List<Conflict> in(Workspace workspace) {
    Conflicts judge = new Conflicts(workspace);
    List<List<Claim>> contests = new ArrayList<>(FileClaims.of(workspace).all());
    ContentKind.ofPlists()
        .forEach(
            kind ->
                contests.addAll(
                    judge.group(
                        pack -> PlistClaims.entries(pack, kind).flatMap(PlistClaims::contested))));
    List<List<Claim>> world = judge.group(pack -> ScriptClaims.worldScripts(workspace, pack));
    contests.addAll(world);
    Set<PackFile> replaced =
        world.stream()
            .flatMap(
                claims ->
                    claims.stream()
                        .map(Claim::file)
                        .filter(file -> !file.equals(claims.get(claims.size() - 1).file())))
            .collect(toSet());
    contests.addAll(judge.group(pack -> ScriptClaims.variables(workspace, pack, replaced)));
    return contests.parallelStream()
        .flatMap(claims -> judge.of(claims).stream())
        .filter(
            conflict ->
                conflict.claims().stream().anyMatch(claim -> workspace.isSubject(claim.file())))
        .sorted(GRAVEST_FIRST)
        .toList();
  }

  /** The fight over one file's name, if there is one. A loser is compared with the winner alone. */
  public static Optional<Conflict> over(Workspace workspace, Pack pack, PackFile file) {
    return FileClaims.of(pack, file)
        .map(claim -> FileClaims.of(workspace).named(claim.name()))
        .filter(all -> all.size() > 1)
        .flatMap(
            all -> {
              Claim winner = all.get(all.size() - 1);
              return new Conflicts(workspace)
                  .of(
                      all.stream()
                          .filter(
                              it ->
                                  winner.file().equals(file)
                                      || it.file().equals(file)
                                      || it.equals(winner))
                          .toList());
            });
  }

  private List<List<Claim>> group(Function<Pack, Stream<Claim>> read) {
    Map<Name, List<Claim>> byName = new HashMap<>();
    for (List<Claim> ofPack :
        workspace.packs().parallelStream().map(pack -> read.apply(pack).toList()).toList()) {
      ofPack.forEach(
          claim ->
              byName
                  .computeIfAbsent(
                      new Name(claim.kind(), claim.name(), claim.key()),
                      unused -> new ArrayList<>(1))
                  .add(claim));
    }
    return byName.values().stream()
        .filter(claims -> claims.size() > 1)
        .map(claims -> claims.stream().sorted(Claim.BY_RANK).toList())
        .toList();
  }

  private Optional<Conflict> of(List<Claim> all) {
    if (all.size() < 2) {
      return Optional.empty();
    }
    // Each pack's strongest stands for it.
    Map<Pack, Claim> byPack = new LinkedHashMap<>();
    for (Claim claim : all) {
      if (isWanted(claim)) {
        byPack.remove(claim.pack());
        byPack.put(claim.pack(), claim);
      }
    }
    List<Claim> claims = List.copyOf(byPack.values());
    if (claims.size() < 2) {
      return Optional.empty();
    }
    Claim winner = claims.get(claims.size() - 1);
    Verdict gravest = Verdict.IDENTICAL;
    List<Harm> harms = new ArrayList<>();
    for (Claim loser : claims.subList(0, claims.size() - 1)) {
      Verdict verdict = verdict(loser, winner);
      gravest = verdict.compareTo(gravest) < 0 ? verdict : gravest;
      if (verdict == Verdict.ACCIDENT) {
        harm(loser, winner).ifPresent(harms::add);
      }
    }
    return Optional.of(new Conflict(claims, gravest, harms));
  }

  /**
   * In a root or in Config, a file that nothing names is a screenshot, or one that the game no
   * longer reads.
   */
  private static boolean isWanted(Claim claim) {
    return claim.kind() != ContentKind.FILE
        || claim.file().folder().filter(folder -> !folder.equals("Config")).isPresent()
        || claim.file().known().isPresent()
        || isUsed(claim);
  }

  private Verdict verdict(Claim loser, Claim winner) {
    boolean isVariable =
        winner.kind() == ContentKind.GLOBAL || winner.kind() == ContentKind.MISSION_VARIABLE;
    if (winner.value().isPresent()
        ? winner.json().equals(loser.json())
        : FileClaims.haveSameContent(loser.file(), winner.file())) {
      return Verdict.IDENTICAL;
    }
    if (declares(winner.pack(), loser.pack())
        || (isVariable && declares(loser.pack(), winner.pack()))
        || (winner.kind() == ContentKind.SYSTEM && winner.rank() > loser.rank())) {
      return Verdict.DECLARED;
    }
    return isCode(winner) && isUsed(loser) && !isUsed(winner) && !replacesGames(winner)
        ? Verdict.PATCH
        : Verdict.ACCIDENT;
  }

  private boolean declares(Pack pack, Pack other) {
    return pack.location().startsWith(other.location())
        || declared
            .computeIfAbsent(pack, unused -> PackLinks.declaredBy(workspace, pack))
            .contains(other);
  }

  private Optional<Harm> harm(Claim loser, Claim winner) {
    String own = loser.pack().name();
    String other = winner.pack().name();
    if (winner.kind() == ContentKind.WORLD_SCRIPT) {
      return Optional.of(
          new Harm(
              loser,
              "The world script %s of %s never starts: %s has one of the same name."
                  .formatted(Wording.code(loser.name()), own, other),
              true));
    }
    if (!isCode(winner) || !isUsed(loser) || replacesGames(winner)) {
      return Optional.empty();
    }
    String file = Wording.code(loser.file().name());
    Optional<String> lost =
        Optional.of(loser.file())
            .filter(unused -> WorldScripts.of(workspace, loser.pack()).contains(winner.file()))
            .flatMap(script -> ScriptSummary.of(script).name())
            .filter(name -> !Optional.of(name).equals(ScriptSummary.of(winner.file()).name()));
    return Optional.of(
        new Harm(
            loser,
            lost.map(
                    name ->
                        "The world script %s of %s never starts: the game reads the %s of %s in its place."
                            .formatted(Wording.code(name), own, file, other))
                .orElse("%s runs the %s of %s in place of its own.".formatted(own, file, other)),
            lost.isPresent()));
  }

  /** Two packs that both replace a file of the game's each mean to, though only one can. */
  private boolean replacesGames(Claim claim) {
    return Facts.find(Facts.Table.FILES, claim.name(), workspace.game().release()).isPresent();
  }

  private static boolean isCode(Claim claim) {
    return claim.kind() == ContentKind.FILE
        && (claim.name().startsWith("Scripts/") || claim.name().startsWith("AIs/"));
  }

  private static boolean isUsed(Claim claim) {
    return ScriptClaims.isUsedBy(claim.pack(), claim.file());
  }
}
