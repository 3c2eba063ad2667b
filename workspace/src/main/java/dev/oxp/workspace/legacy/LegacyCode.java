package dev.oxp.workspace.legacy;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.WorldScripts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The legacy commands and conditions of one plist, wherever the game reads them. */
public final class LegacyCode {
  private static final LegacyCode NONE = new LegacyCode();
  private static final String WORLD_SCRIPT = "script.plist";
  private static final String METADATA = "!metadata!";
  private static final int EQUIPMENT_EXTRAS_INDEX = 5;

  /**
   * One test of a list.
   *
   * @param inStatement whether its list chooses between a {@code do} and an {@code else}
   */
  public record Condition(Text text, boolean inStatement) {}

  /** What the game expects in a place. */
  public enum Part {
    SCRIPT,
    STATEMENT,
    CONDITIONS,
    CONDITION
  }

  /** A value of the wrong type for its place. */
  public record Misfit(Value value, Part expected) {}

  private final List<LegacyCommand> commands = new ArrayList<>();
  private final List<Condition> conditions = new ArrayList<>();
  private final List<Dictionary> branches = new ArrayList<>();
  private final List<Misfit> misfits = new ArrayList<>();

  private LegacyCode() {}

  public static LegacyCode of(Workspace workspace, PackFile file) {
    boolean isRead =
        file.isAi()
            || (file.known().isPresent() && !file.is(WORLD_SCRIPT))
            || (file.isPlist() && isWorldScript(workspace, file));
    return isRead ? file.derived(LegacyCode.class, LegacyCode::read) : NONE;
  }

  public List<LegacyCommand> commands() {
    return Collections.unmodifiableList(commands);
  }

  public List<Condition> conditions() {
    return Collections.unmodifiableList(conditions);
  }

  /** The statements that are dictionaries, of {@code conditions}, {@code do} and {@code else}. */
  public List<Dictionary> branches() {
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
          .forEach(step -> code.addCommand(step.action(), 1, true));
      return code;
    }
    switch (file.known().map(Layout.KnownFile::name).orElse(WORLD_SCRIPT)) {
      case WORLD_SCRIPT ->
          file.plist()
              .entries()
              .filter(script -> !script.name().equals(METADATA))
              .forEach(script -> code.addScript(script.getValue(), false));
      case "shipdata.plist", "shipdata-overrides.plist" -> bodies(file).forEach(code::addShip);
      case "characters.plist" ->
          bodies(file).forEach(body -> code.addActions(body, "script_actions"));
      case "planetinfo.plist" ->
          bodies(file)
              .flatMap(system -> list(system, "script_actions"))
              .forEach(script -> code.addScript(script, false));
      case "shipyard.plist", "shipyard-overrides.plist" ->
          bodies(file)
              .flatMap(offer -> list(offer, "conditions"))
              .forEach(tests -> code.addConditions(tests, false));
      case "equipment.plist" -> file.plist().root().ifPresent(code::addEquipment);
      case "equipment-overrides.plist" -> bodies(file).forEach(code::addEquipmentExtras);
      default -> {}
    }
    return code;
  }

  private static Stream<Dictionary> bodies(PackFile file) {
    return file.plist().entries().flatMap(entry -> Values.dictionary(entry.getValue()).stream());
  }

  /** A value of the wrong type under such a key is reported by the schema's rules. */
  private static Stream<Value> list(Dictionary owner, String key) {
    return owner.value(key).filter(Array.class::isInstance).stream();
  }

  private void addShip(Dictionary ship) {
    Stream.of("conditions", "has_shipyard", "hasShipyard")
        .flatMap(key -> list(ship, key))
        .forEach(tests -> addConditions(tests, false));
    Stream.of("setup_actions", "launch_actions", "script_actions", "death_actions")
        .forEach(key -> addActions(ship, key));
  }

  private void addActions(Dictionary owner, String key) {
    if (owner.entry("script").isEmpty()) {
      list(owner, key).forEach(script -> addScript(script, true));
    }
  }

  private void addEquipment(Value root) {
    Values.items(root).stream()
        .flatMap(item -> Values.items(item).stream().skip(EQUIPMENT_EXTRAS_INDEX).limit(1))
        .flatMap(extras -> Values.dictionary(extras).stream())
        .forEach(this::addEquipmentExtras);
  }

  /** Here alone, one condition needs no list around it. */
  private void addEquipmentExtras(Dictionary extras) {
    if (extras.value("conditions").orElse(null) instanceof Text only) {
      conditions.add(new Condition(only, false));
    }
    list(extras, "conditions").forEach(tests -> addConditions(tests, false));
  }

  private void addScript(Value script, boolean allowsAiMethods) {
    if (!(script instanceof Array)) {
      addMisfit(script, Part.SCRIPT);
    }
    for (Value statement : Values.items(script)) {
      if (statement instanceof Text text) {
        addCommand(text, 0, allowsAiMethods);
      } else if (statement instanceof Dictionary branch) {
        branches.add(branch);
        branch.value("conditions").ifPresent(tests -> addConditions(tests, true));
        branch.value("do").ifPresent(inner -> addScript(inner, allowsAiMethods));
        branch.value("else").ifPresent(inner -> addScript(inner, allowsAiMethods));
      } else {
        addMisfit(statement, Part.STATEMENT);
      }
    }
  }

  private void addCommand(Text text, int firstWord, boolean allowsAiMethods) {
    List<Word> words = text.words().stream().skip(firstWord).toList();
    if (!words.isEmpty() && !text.isGuessed()) {
      commands.add(new LegacyCommand(text, words, allowsAiMethods));
    }
  }

  private void addConditions(Value tests, boolean inStatement) {
    if (!(tests instanceof Array)) {
      addMisfit(tests, Part.CONDITIONS);
    }
    for (Value test : Values.items(tests)) {
      if (!(test instanceof Text text)) {
        addMisfit(test, Part.CONDITION);
      } else if (!text.isGuessed()) {
        conditions.add(new Condition(text, inStatement));
      }
    }
  }

  private void addMisfit(Value value, Part expected) {
    if (!value.isGuessed()) {
      misfits.add(new Misfit(value, expected));
    }
  }
}
