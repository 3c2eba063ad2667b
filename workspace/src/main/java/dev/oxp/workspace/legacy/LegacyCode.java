package dev.oxp.workspace.legacy;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.legacy.LegacyStatement.Branch;
import dev.oxp.workspace.legacy.LegacyStatement.Misfit;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.WorldScripts;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The legacy commands and conditions of one plist, wherever the game reads them. */
public final class LegacyCode {
  private static final LegacyCode NONE = new LegacyCode();

  /** The keys of a ship that hold commands. */
  public static final List<String> SHIP_ACTIONS =
      List.of("setup_actions", "launch_actions", "script_actions", "death_actions");

  private static final String WORLD_SCRIPT = "script.plist";

  /** The key, among the scripts of a file, that holds no script. */
  public static final String METADATA = "!metadata!";

  /** The place of the dictionary in a row of equipment.plist. */
  public static final int EQUIPMENT_EXTRAS = 5;

  /** The keys under which a station's shipyard can have conditions. */
  public static final List<String> SHIPYARD_KEYS = List.of("has_shipyard", "hasShipyard");

  /**
   * One test of a list.
   *
   * @param inStatement whether its list chooses between a {@code do} and an {@code else}
   */
  public record Condition(LegacyCondition test, boolean inStatement) {}

  /**
   * A whole list of statements.
   *
   * @param owner the name of the world script, ship, character or system that it is written under
   */
  public record Block(String owner, Value source, List<LegacyStatement> statements) {}

  private final List<Block> blocks = new ArrayList<>();
  private final List<LegacyCommand> commands = new ArrayList<>();
  private final List<Condition> conditions = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private final List<Misfit> misfits = new ArrayList<>();

  private LegacyCode() {}

  public static LegacyCode of(Workspace workspace, PackFile file) {
    boolean isRead =
        file.isAi()
            || (file.known().isPresent() && !file.is(WORLD_SCRIPT))
            || (file.isPlist() && isWorldScript(workspace, file));
    return isRead ? file.derived(LegacyCode.class, LegacyCode::read) : NONE;
  }

  /** The nearest in a ship's lineage that has actions, if any of the ship's does something. */
  public static Optional<String> ownerOfActions(ResolvedShip ship) {
    List<ResolvedShip.Property> lists =
        SHIP_ACTIONS.stream()
            .flatMap(key -> Stream.ofNullable(ship.properties().get(key)))
            .toList();
    boolean isIdle =
        lists.stream()
            .flatMap(list -> LegacyParser.script(list.value(), true).stream())
            .allMatch(LegacyStatement::doesNothing);
    return ship.lineage().stream()
        .filter(key -> !isIdle && lists.stream().anyMatch(list -> list.ship().equals(key)))
        .findFirst();
  }

  /** The trees. The other lists hold their nodes, but for what the parser of plists guessed. */
  public List<Block> blocks() {
    return Collections.unmodifiableList(blocks);
  }

  public List<LegacyCommand> commands() {
    return Collections.unmodifiableList(commands);
  }

  public List<Condition> conditions() {
    return Collections.unmodifiableList(conditions);
  }

  public List<Branch> branches() {
    return Collections.unmodifiableList(branches);
  }

  public List<Misfit> misfits() {
    return Collections.unmodifiableList(misfits);
  }

  private static boolean isWorldScript(Workspace workspace, PackFile file) {
    return workspace.packs().stream()
        .filter(pack -> pack.holds(file))
        .flatMap(pack -> WorldScripts.loaded(workspace, pack))
        .anyMatch(file::equals);
  }

  private static LegacyCode read(PackFile file) {
    LegacyCode code = new LegacyCode();
    if (file.isAi()) {
      AiMachine.of(file).steps().stream()
          .filter(step -> step.calls("safeScriptActionOnTarget:"))
          .forEach(step -> LegacyParser.command(step.action(), 1, true).ifPresent(code::add));
      return code;
    }
    switch (file.known().map(Layout.KnownFile::name).orElse(WORLD_SCRIPT)) {
      case WORLD_SCRIPT ->
          file.plist()
              .entries()
              .filter(script -> !script.name().equals(METADATA))
              .forEach(script -> code.addScript(script.name(), script.getValue(), false));
      case "shipdata.plist", "shipdata-overrides.plist" -> eachBody(file, code::addShip);
      case "characters.plist" ->
          eachBody(file, (name, body) -> code.addActions(name, body, "script_actions"));
      case "planetinfo.plist" ->
          eachBody(
              file,
              (name, system) ->
                  list(system, "script_actions").forEach(it -> code.addScript(name, it, false)));
      case "shipyard.plist", "shipyard-overrides.plist" ->
          bodies(file)
              .flatMap(offer -> list(offer, "conditions"))
              .forEach(tests -> code.addConditions(LegacyParser.conditions(tests), false));
      case "equipment.plist" -> file.plist().root().ifPresent(code::addEquipment);
      case "equipment-overrides.plist" -> bodies(file).forEach(code::addEquipmentExtras);
      default -> {}
    }
    return code;
  }

  private static Stream<Dictionary> bodies(PackFile file) {
    return file.plist().entries().flatMap(entry -> Values.dictionary(entry.getValue()).stream());
  }

  private static void eachBody(PackFile file, BiConsumer<String, Dictionary> reader) {
    file.plist()
        .entries()
        .forEach(
            it ->
                Values.dictionary(it.getValue()).ifPresent(body -> reader.accept(it.name(), body)));
  }

  /** A value of the wrong type under such a key is reported by the schema's rules. */
  private static Stream<Value> list(Dictionary owner, String key) {
    return owner.value(key).filter(Array.class::isInstance).stream();
  }

  private void addShip(String name, Dictionary ship) {
    Stream.concat(Stream.of("conditions"), SHIPYARD_KEYS.stream())
        .flatMap(key -> list(ship, key))
        .forEach(tests -> addConditions(LegacyParser.conditions(tests), false));
    SHIP_ACTIONS.forEach(key -> addActions(name, ship, key));
  }

  private void addActions(String name, Dictionary owner, String key) {
    if (owner.entry("script").isEmpty()) {
      list(owner, key).forEach(script -> addScript(name, script, true));
    }
  }

  private void addEquipment(Value root) {
    Values.items(root).stream()
        .flatMap(item -> Values.items(item).stream().skip(EQUIPMENT_EXTRAS).limit(1))
        .flatMap(extras -> Values.dictionary(extras).stream())
        .forEach(this::addEquipmentExtras);
  }

  private void addEquipmentExtras(Dictionary extras) {
    extras
        .value("conditions")
        .filter(tests -> tests instanceof Text || tests instanceof Array)
        .ifPresent(tests -> addConditions(LegacyParser.conditionsOfEquipment(tests), false));
  }

  private void addScript(String owner, Value script, boolean allowsAiMethods) {
    Block block = new Block(owner, script, LegacyParser.script(script, allowsAiMethods));
    blocks.add(block);
    block.statements.forEach(this::add);
  }

  private void add(LegacyStatement statement) {
    if (statement instanceof Branch branch) {
      branches.add(branch);
      branch.conditions().ifPresent(tests -> addConditions(tests, true));
      branch.then().forEach(this::add);
      branch.otherwise().forEach(this::add);
    } else if (statement.source().isGuessed()) {
      return;
    } else if (statement instanceof LegacyCommand command) {
      commands.add(command);
    } else if (statement instanceof Misfit misfit) {
      misfits.add(misfit);
    }
  }

  private void addConditions(LegacyConditions list, boolean inStatement) {
    list.misfits().forEach(this::add);
    list.tests().stream()
        .filter(test -> !test.text().isGuessed())
        .forEach(test -> conditions.add(new Condition(test, inStatement)));
  }
}
