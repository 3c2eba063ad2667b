package dev.oxp.migration.plists;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Span;
import dev.oxp.galaxy.market.Commodity;
import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.PlistEdits;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.migration.kind.Rewrite;
import dev.oxp.migration.markets.GoodNames;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Plists whose job another has taken. The new one is the old one edited, so that comments stay. */
public final class ConfigFileMigration implements Migration {
  private static final String DEMO_SHIPS = "demoships.plist";
  private static final String ILLEGAL_GOODS = "illegal_goods.plist";
  private static final String VICTIMS = "pirate-victim-roles.plist";
  private static final Map<String, String> SUCCESSORS =
      new TreeMap<>(
          Map.of(
              DEMO_SHIPS, "shiplibrary.plist",
              ILLEGAL_GOODS, "trade-goods.plist",
              VICTIMS, "role-categories.plist"));

  @Override
  public String name() {
    return "files";
  }

  @Override
  public boolean replaces(String plist, String key) {
    return SUCCESSORS.containsKey(Layout.fold(plist)) || SUCCESSORS.containsValue(plist);
  }

  @Override
  public boolean isOfferedAt(PackFile file, Span lines) {
    return SUCCESSORS.containsKey(Layout.fold(file.name()));
  }

  @Override
  public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    SUCCESSORS.forEach(
        (old, successor) -> {
          if (pack.plists(successor).findAny().isEmpty()) {
            pack.configFiles(old)
                .forEach(file -> convert(workspace, file, old, successor, proposal));
          }
        });
  }

  private static void convert(
      Workspace workspace, PackFile file, String old, String successor, ProposedRewrites proposal) {
    Optional<List<Edit>> edits =
        file.plist()
            .root()
            .filter(unused -> file.plist().format() != Plist.Format.BINARY)
            .flatMap(
                root ->
                    switch (old) {
                      case DEMO_SHIPS -> shipLibrary(workspace, file, root);
                      case ILLEGAL_GOODS -> tradeGoods(file, root);
                      default -> roleCategories(file, root);
                    });
    if (edits.isEmpty()) {
      proposal.leave(
          file,
          Span.START,
          "Not all of this could be understood, so write " + successor + " by hand.");
      return;
    }
    String text = new Fix("", Draft.withLineEnds(file, edits.get())).applyTo(file.source().text());
    // The new file is saved as UTF-8, whatever the old one declared.
    String declared = text.replaceFirst("^(<\\?xml[^>]*encoding=.)[\\w-]+", "$1UTF-8");
    Rewrite rewrite =
        new Rewrite(
            "Turn " + old + " into " + successor,
            Optional.of(file),
            Span.START,
            List.of(FileChange.create("Config/" + successor, declared), FileChange.remove(file)));
    proposal.add(old.equals(DEMO_SHIPS) ? rewrite : rewrite.changingPlay());
  }

  private static Optional<List<Edit>> shipLibrary(Workspace workspace, PackFile file, Value root) {
    if (!(root instanceof Array list)
        || !list.getItems().stream().allMatch(Text.class::isInstance)) {
      return Optional.empty();
    }
    PlistEdits plist = PlistEdits.of(file);
    List<Edit> edits = new ArrayList<>();
    Set<String> listed = new HashSet<>();
    List<Value> dropped = new ArrayList<>();
    for (Value item : list.getItems()) {
      String key = ((Text) item).getValue();
      Map<String, Object> entry = new LinkedHashMap<>(Map.of("ship", key));
      Optional<ResolvedShip> ship = ShipRegistry.of(workspace).ship(key);
      if (ship.filter(ResolvedShip::isStation).isPresent()) {
        entry.put("class", "station");
      }
      // The game cannot show a template.
      if (listed.add(key) && ship.filter(ResolvedShip::isTemplate).isEmpty()) {
        edits.add(plist.replace(item, entry));
      } else {
        dropped.add(item);
      }
    }
    edits.addAll(plist.removeItems(dropped, ""));
    return Optional.of(edits);
  }

  /** The old game fined a player for leaving a main station with such goods. */
  private static Optional<List<Edit>> tradeGoods(PackFile file, Value root) {
    if (!(root instanceof Dictionary goods)) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>();
    for (Entry entry : goods.getEntries()) {
      Optional<Commodity> good = GoodNames.find(entry.name());
      Optional<Double> fine = Values.number(entry.getValue());
      if (good.isEmpty() || fine.isEmpty()) {
        return Optional.empty();
      }
      edits.addAll(
          PlistEdits.of(file)
              .replace(entry, Map.of(good.get().key(), Map.of("legality_export", fine.get()))));
    }
    return Optional.of(edits);
  }

  private static Optional<List<Edit>> roleCategories(PackFile file, Value root) {
    if (!(root instanceof Array)) {
      return Optional.empty();
    }
    boolean isXml = file.plist().format() == Plist.Format.XML;
    return Optional.of(
        List.of(
            Edit.insert(
                root.getOffset(),
                isXml
                    ? "<dict>\n<key>oolite-pirate-victim</key>\n"
                    : "{\n\"oolite-pirate-victim\" = "),
            Edit.insert(root.span().end(), isXml ? "\n</dict>" : ";\n}")));
  }
}
