package dev.oxp.migration.markets;

import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.PlistEdits;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.migration.kind.Rewrite;
import dev.oxp.migration.manifest.PackName;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.release.AsciiNames;
import dev.oxp.workspace.ships.ShipRegistry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * commodities.plist and {@code market} to today's markets. Ships inherit markets from one another,
 * so all of a pack's are one rewrite.
 */
public final class MarketMigration implements Migration {
  private static final String COMMODITIES = "commodities.plist";

  /** More entries than this share a script, where each would need a copy of a definition. */
  private static final int MOST_COPIES = 3;

  private static final int OLD_CAPACITY = 127;

  @Override
  public String name() {
    return "markets";
  }

  @Override
  public boolean replaces(String plist, String key) {
    return plist.equalsIgnoreCase(COMMODITIES)
        || Set.of(MarketUse.KEY, "market_definition", "market_script", "market_capacity")
            .contains(key);
  }

  @Override
  public boolean isOfferedAt(PackFile file, Span lines) {
    return file.name().equalsIgnoreCase(COMMODITIES)
        || (file.known().isPresent()
            && file.source().text(lines).matches("(?s).*(market|roles).*"));
  }

  @Override
  public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    ShipRegistry ships = ShipRegistry.of(workspace);
    Set<String> own = listsIn(pack).map(Entry::name).collect(toSet());
    List<MarketUse> uses = MarketUse.in(workspace, pack, own);
    List<FileChange> changes = new ArrayList<>();
    List<MarketUse> changed = new ArrayList<>();
    Map<String, List<MarketUse>> wanting = new TreeMap<>();
    for (MarketUse use : uses) {
      if (!use.hasMarket()
          && use.mayTrade(ships)
          && (own.contains(use.list()) || !use.isAsMeant(ships))) {
        wanting.computeIfAbsent(use.list(), unused -> new ArrayList<>()).add(use);
      } else if (use.key().isPresent()) {
        changes.add(FileChange.edit(use.file(), PlistEdits.of(use.file()).remove(use.key().get())));
        changed.add(use);
      }
    }
    Set<String> done =
        uses.stream().map(MarketUse::list).collect(Collectors.toCollection(HashSet::new));
    Set<String> scripts = new HashSet<>();
    wanting.forEach(
        (name, users) -> {
          Optional<PriceList> list = find(workspace, name);
          if (list.isPresent()) {
            changes.addAll(
                convert(list.get(), users, scriptName(list.get(), pack, scripts), ships));
            changed.addAll(users);
          } else {
            done.remove(name);
            proposal.leave(users.get(0).file(), users.get(0).span(), whyUnknown(name, own));
          }
        });
    List<PackFile> files = pack.configFiles(COMMODITIES).toList();
    files.forEach(file -> retire(file, done, proposal).ifPresent(changes::add));
    if (!changes.isEmpty()) {
      Optional<MarketUse> first = changed.stream().findFirst();
      proposal.add(
          new Rewrite(
                  "Write the pack's markets in today's form",
                  first.map(MarketUse::file).or(() -> files.stream().findFirst()),
                  first.map(MarketUse::span).orElse(Span.START),
                  changes)
              .changingPlay());
    }
  }

  private static String whyUnknown(String name, Set<String> own) {
    return own.contains(name)
        ? "The price list "
            + Wording.code(name)
            + " has rows that are not the game's goods with their figures."
        : "There is no price list "
            + Wording.code(name)
            + " here. If it is another pack's, supply that with `--with`.";
  }

  /** The file goes once nothing would be lost with it. */
  private static Optional<FileChange> retire(
      PackFile file, Set<String> done, ProposedRewrites proposal) {
    List<String> rest =
        file.plist().entries().map(Entry::name).filter(name -> !done.contains(name)).toList();
    if (rest.isEmpty() && file.plist().dictionary().isPresent()) {
      return Optional.of(FileChange.remove(file));
    }
    proposal.leave(
        file,
        Span.START,
        "The game no longer reads this file. It is kept, since %s."
            .formatted(
                rest.isEmpty()
                    ? "it could not be understood"
                    : "no station or system here could be given " + Wording.series(rest, "or")));
    return Optional.empty();
  }

  private static Stream<Entry> listsIn(Pack pack) {
    return pack.configFiles(COMMODITIES).flatMap(file -> file.plist().entries());
  }

  private static Optional<PriceList> find(Workspace workspace, String name) {
    return workspace.packs().stream()
        .flatMap(MarketMigration::listsIn)
        .filter(list -> list.name().equals(name))
        .reduce((earlier, later) -> later)
        .map(PriceList::of)
        .orElseGet(() -> PriceList.ofTheGame(name));
  }

  private static List<FileChange> convert(
      PriceList list, List<MarketUse> users, String script, ShipRegistry ships) {
    boolean needsScript =
        users.stream().anyMatch(use -> use.ship().isEmpty() || use.inheritsAnother(ships));
    Optional<List<Map<String, Object>>> rules =
        MarketRules.of(list)
            .filter(all -> !needsScript && (users.size() <= MOST_COPIES || all.size() <= 1));
    List<FileChange> changes = new ArrayList<>();

    if (rules.isEmpty()) {
      changes.add(FileChange.create("Scripts/" + script + ".js", MarketScript.of(list, script)));
    }
    for (MarketUse use : users) {
      Map<String, Object> entries = new LinkedHashMap<>();
      if (use.inheritsCapacity()) {
        entries.put("market_capacity", OLD_CAPACITY);
      }
      rules.ifPresentOrElse(
          all -> entries.put("market_definition", all),
          () -> entries.put("market_script", script + ".js"));
      PlistEdits plist = PlistEdits.of(use.file());
      changes.add(
          FileChange.edit(
              use.file(),
              use.key()
                  .map(key -> plist.replace(key, entries))
                  .orElseGet(() -> plist.add(use.body(), entries))));
    }
    return changes;
  }

  /** All packs' scripts share one folder in the game, so the pack's name is a part of it. */
  private static String scriptName(PriceList list, Pack pack, Set<String> given) {
    String stem =
        AsciiNames.forFile(PackName.of(pack).title().replace(" ", "") + "-" + list.name())
            + "-market";
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> number == 1 ? stem : stem + number)
        .filter(
            name ->
                pack.fileInAnyCase("Scripts/" + name + ".js").isEmpty()
                    && given.add(Layout.fold(name)))
        .findFirst()
        .orElseThrow();
  }
}
