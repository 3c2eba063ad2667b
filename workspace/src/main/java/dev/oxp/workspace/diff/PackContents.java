package dev.oxp.workspace.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.generator.MissionGenerator;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.binding.NameSite;
import dev.oxp.workspace.diff.Item.Detail;
import dev.oxp.workspace.diff.Item.Key;
import dev.oxp.workspace.diff.Item.Kind;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Limits;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.release.ShippedFiles;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.WorldScripts;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.symbols.Definitions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The items of one pack. A folder and the OXZ that is built from it have the same ones. */
final class PackContents {
  /** The details that a mission has both in its file and in the script that is built from that. */
  static final String MISSION_CODE = "script";

  static final String MISSION_OWNER = "world script";

  /** What the detail for each stage of a story starts with. */
  static final String STAGE = "stage ";

  private static final List<String> EQUIPMENT_FIELDS =
      List.of("tech level", "price", "name", "key", "description", "properties");
  private static final Pattern TEXT_FILE =
      Pattern.compile("(?i).*\\.(txt|md|rtf|html?|oolite-save)|[^.]*");
  private static final Pattern MISSION_STATE =
      Pattern.compile("_(" + String.join("|", Story.STATE) + ")$");
  private static final Map<String, Kind> KINDS =
      Map.of(
          "shipdata.plist",
          Kind.SHIP,
          "shipdata-overrides.plist",
          Kind.SHIP_OVERRIDE,
          "shipyard.plist",
          Kind.SHIPYARD_ENTRY,
          "trade-goods.plist",
          Kind.COMMODITY,
          "characters.plist",
          Kind.CHARACTER,
          "planetinfo.plist",
          Kind.SYSTEM,
          "descriptions.plist",
          Kind.DESCRIPTION,
          "missiontext.plist",
          Kind.MISSION_TEXT);

  final Pack pack;
  final String identity;
  final Map<Key, Item> items = new TreeMap<>(Key.ORDER);

  /** Where its own code and text set or read mission variables. */
  final List<NameSite> variables = new ArrayList<>();

  private final Workspace workspace;

  PackContents(Workspace workspace, Pack pack) throws IOException {
    this.workspace = workspace;
    this.pack = pack;
    this.identity = PackDiff.identity(pack);
    ShippedFiles shipped = new ShippedFiles(workspace, pack);
    Set<String> worldScripts =
        WorldScripts.of(workspace, pack).stream().map(PackFile::path).collect(toSet());
    // The root's files go first, since those in Config replace their entries.
    for (PackFile file :
        pack.files().stream()
            .filter(shipped::has)
            .sorted(Comparator.comparing(each -> each.path().contains("/")))
            .toList()) {
      if (file.failure().isPresent()) {
        throw new IOException(
            pack.location() + "/" + file.path() + ": " + file.failure().get() + ".");
      }
      if (file.isScript() && MissionGenerator.isGenerated(file.text())) {
        addMissions(file, file.text());
      } else {
        addFile(file, worldScripts.contains(file.path()));
        NameSite.in(workspace, file).stream()
            .filter(site -> site.kind().equals(NameKind.MISSION_VARIABLE))
            .forEach(variables::add);
      }
    }
    Definitions.in(pack, Namespace.ROLE)
        .forEach(role -> add(Kind.ROLE, role.name(), role.file(), role.span(), Map.of()));
    addVariables();
  }

  /** Whether the game loads the file. */
  static boolean works(PackFile file) {
    return file.isScript()
        ? Script.of(file).problem().isEmpty()
        : !(file.isCode() && file.plist().isRejected());
  }

  /**
   * A variable's name; one that ends in a star stands for all that a script makes from its start.
   */
  static String variable(NameSite site) {
    return site.name() + (site.isPrefix() ? "*" : "");
  }

  private void addFile(PackFile file, boolean isWorldScript) {
    if (file.isScript()) {
      Script script = Script.of(file);
      Optional<String> name = script.name().filter(unused -> isWorldScript);
      add(
          isWorldScript ? Kind.WORLD_SCRIPT : Kind.SCRIPT,
          name.orElse(file.name()),
          file,
          script.nameAssignment().map(Access::span).orElse(Span.START),
          ScriptDetails.of(script));
    } else if (MissionFiles.counts(file)) {
      addMissionFile(file);
    } else if (file.isPlist() && file.plist().root().isPresent()) {
      addPlist(file, file.plist().root().get());
    } else {
      boolean isText =
          file.isModel() || file.isShader() || TEXT_FILE.matcher(file.name()).matches();
      byte[] bytes = file.head(Limits.LARGEST_FILE);
      add(
          Kind.FILE,
          file.path(),
          file,
          Span.START,
          Map.of(
              "content",
              isText ? Detail.digest(new String(bytes, ISO_8859_1)) : Detail.digest(bytes)));
    }
  }

  private void addPlist(PackFile file, Value root) {
    String known = file.known().map(Layout.KnownFile::name).orElse("");
    if (known.equals("manifest.plist") || known.equals("requires.plist")) {
      add(Kind.MANIFEST, known, file, Span.START, PlistDetails.of(root));
    } else if (known.equals("equipment.plist")) {
      Values.items(root).forEach(item -> addEquipment(file, Values.items(item)));
    } else if (!known.isEmpty() && root instanceof Dictionary) {
      file.plist().entries().forEach(entry -> addEntry(file, known, entry));
    } else if (!known.equals("world-scripts.plist")) {
      add(
          file.isAi() ? Kind.AI : Kind.FILE,
          file.isAi() ? file.name() : file.path(),
          file,
          Span.START,
          PlistDetails.of(root));
    }
  }

  private void addEntry(PackFile file, String plist, Entry entry) {
    Kind kind = KINDS.getOrDefault(plist, Kind.ENTRY);
    Span span = entry.getKey().span();
    if (kind == Kind.SHIP && entry.getValue() instanceof Dictionary body) {
      ResolvedShip ship = ShipRegistry.of(workspace).resolve(entry.name(), body);
      Map<String, Detail> details = new TreeMap<>();
      ship.properties()
          .forEach((name, property) -> PlistDetails.add(name, property.value(), details));
      Key key = new Key(kind, entry.name());
      boolean mayHaveParent = ship.isComplete() || !workspace.absentDependencies(pack).isEmpty();
      items.put(key, new Item(key, pack, file, span, details, works(file) && mayHaveParent));
    } else {
      add(
          kind,
          kind == Kind.ENTRY ? plist + ": " + entry.name() : entry.name(),
          file,
          span,
          PlistDetails.of(entry.getValue()));
    }
  }

  private void addEquipment(PackFile file, List<Value> fields) {
    Map<String, Detail> details = new TreeMap<>();
    for (int i = 0; i < Math.min(fields.size(), EQUIPMENT_FIELDS.size()); i++) {
      PlistDetails.add(
          fields.get(i) instanceof Dictionary ? "" : EQUIPMENT_FIELDS.get(i),
          fields.get(i),
          details);
    }
    fields.stream()
        .skip(EQUIPMENT_FIELDS.indexOf("key"))
        .limit(1)
        .forEach(
            key ->
                Values.string(key)
                    .ifPresent(name -> add(Kind.EQUIPMENT, name, file, key.span(), details)));
  }

  private void addMissionFile(PackFile file) {
    try {
      addMissions(file, MissionFiles.compile(workspace, pack, file));
    } catch (RuntimeException hasErrors) {
      // Only a file without errors compiles. Its fields can be compared all the same.
    }
    for (Entry mission : MissionFiles.entries(file)) {
      Map<String, Detail> details = PlistDetails.of(mission.getValue());
      Optional.ofNullable(items.get(new Key(Kind.MISSION, mission.name())))
          .ifPresent(compiled -> details.putAll(compiled.details()));
      add(Kind.MISSION, mission.name(), file, mission.getKey().span(), details);
    }
  }

  private void addMissions(PackFile file, String script) {
    Detail owner = Detail.of(MissionGenerator.nameIn(script));
    MissionGenerator.missionsIn(script)
        .forEach(
            (name, code) -> {
              Map<String, Detail> details =
                  new TreeMap<>(Map.of(MISSION_CODE, Detail.digest(code)));
              MissionGenerator.stagesIn(code)
                  .forEach(stage -> details.put(STAGE + stage, Detail.digest(stage)));
              // A story tells the board its script's name anew after each load.
              if (!isStory(details)) {
                details.put(MISSION_OWNER, owner);
              }
              add(Kind.MISSION, name, file, Span.START, details);
            });
  }

  static boolean isStory(Map<String, Detail> mission) {
    return mission.keySet().stream().anyMatch(name -> name.startsWith(STAGE));
  }

  /** Those that it sets, and so leaves in saved games. A mission stands for its own. */
  private void addVariables() {
    for (NameSite site : variables) {
      boolean isOfMission =
          items.containsKey(
              new Key(Kind.MISSION, MISSION_STATE.matcher(site.name()).replaceFirst("")));
      if (site.defines()
          && !site.name().isEmpty()
          && !isOfMission
          && !items.containsKey(new Key(Kind.MISSION_VARIABLE, variable(site)))) {
        add(Kind.MISSION_VARIABLE, variable(site), site.file(), site.span(), Map.of());
      }
    }
  }

  private void add(Kind kind, String name, PackFile file, Span span, Map<String, Detail> details) {
    Key key = new Key(kind, name);
    items.put(key, new Item(key, pack, file, span, details, works(file)));
  }
}
