package dev.oxp.migration.legacy;

import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Wording;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.legacy.LegacyStatement;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the {@code *_actions} of one family of ships into ship scripts. */
final class ShipActions {
  private static final String SETUP = "setup_actions";
  private static final String SCRIPT = "script";

  private final PackFacts facts;
  private final ShipFamily family;
  private final ScriptFiles files;
  private final Map<PackFile, List<Edit>> edits = new LinkedHashMap<>();
  private final List<FileChange> created = new ArrayList<>();
  private final List<NewScript> scripts = new ArrayList<>();

  ShipActions(PackFacts facts, ShipFamily family, ScriptFiles files) {
    this.facts = facts;
    this.family = family;
    this.files = files;
  }

  void propose(ProposedRewrites proposal) {
    Optional<String> obstacle =
        family
            .obstacle()
            .or(() -> family.members().stream().flatMap(it -> obstacle(it).stream()).findFirst());
    if (obstacle.isPresent()) {
      family.leave(proposal, obstacle.get());
      return;
    }
    family.members().forEach(this::convert);
    if (scripts.stream().allMatch(NewScript::isWhole)) {
      String title =
          scripts.isEmpty()
              ? "Remove actions that have no effect"
              : "Rewrite the actions in JavaScript";
      family.propose(proposal, title, edits, created, scripts);
    }
    scripts.forEach(script -> script.listObstacles("The ship keeps its actions", proposal));
  }

  /** The game runs the actions only if it cannot load a script. */
  private static boolean hasAScript(ResolvedShip ship) {
    return ship.string(SCRIPT).filter(name -> !name.isEmpty()).isPresent();
  }

  private Optional<String> obstacle(ShipFamily.Member member) {
    ResolvedShip ship = family.ship(member);
    if (marksATurret(member)) {
      return Optional.of(
          "a subentity that is written as a string is a turret only by `initialiseTurret`");
    } else if (hasAScript(ship)) {
      String script = ship.string(SCRIPT).orElseThrow();
      if (!(Symbols.of(facts.workspace()).resolve(Namespace.SCRIPT, script)
          instanceof Resolution.Found)) {
        return Optional.of(
            "it runs only if " + Wording.code(script) + " is missing, as it is here");
      } else if (member.own().stream().allMatch(own -> own.owner().entry(SCRIPT).isEmpty())
          && !isIdle(member)) {
        return Optional.of("the script that the ship inherits hides it, which may not be meant");
      }
    }
    if (isIdle(member)) {
      return Optional.empty();
    }
    boolean hasASecondDefault =
        family
            .withHeirs(member)
            .filter(
                heir ->
                    !hasAScript(heir)
                        && family.members().stream().noneMatch(it -> it.key().equals(heir.key())))
            .flatMap(heir -> Stream.ofNullable(heir.properties().get(SCRIPT)))
            .anyMatch(
                script ->
                    !ship.lineage().contains(script.ship())
                        && family.members().stream()
                            .noneMatch(it -> it.key().equals(script.ship())));
    if (hasASecondDefault) {
      return Optional.of("a ship like it has an empty `script`, and would lose the actions");
    }
    return !hasAScript(ship) && family.withHeirs(member).anyMatch(ShipActions::isAMissile)
        ? Optional.of("a missile's AI needs the game's default script to detonate")
        : Optional.empty();
  }

  private static boolean isAMissile(ResolvedShip ship) {
    return ship.string("ai_type").orElse("").toLowerCase(Locale.ROOT).contains("missile")
        || ship.string("roles").orElse("").contains("MISSILE");
  }

  private boolean marksATurret(ShipFamily.Member member) {
    Set<String> keys = family.withHeirs(member).map(ResolvedShip::key).collect(toSet());
    return actions(member)
            .anyMatch(
                it ->
                    it instanceof LegacyCommand command
                        && command.name().text().equals("initialiseTurret"))
        && ShipRegistry.of(facts.workspace()).all().stream()
            .flatMap(
                ship -> ship.value("subentities").map(Values::items).orElse(List.of()).stream())
            .filter(Text.class::isInstance)
            .anyMatch(line -> ResolvedShip.keyOf(line).filter(keys::contains).isPresent());
  }

  private Stream<LegacyStatement> actions(ShipFamily.Member member) {
    return LegacyCode.SHIP_ACTIONS.stream()
        .flatMap(key -> family.code(member, key).stream())
        .flatMap(code -> code.actions(true).stream());
  }

  private boolean isIdle(ShipFamily.Member member) {
    return actions(member).allMatch(LegacyStatement::doesNothing);
  }

  private void convert(ShipFamily.Member member) {
    boolean needsAScript =
        !hasAScript(family.ship(member))
            && family.members().stream()
                .anyMatch(
                    elder -> family.ship(member).lineage().contains(elder.key()) && !isIdle(elder));
    List<KeyedCode> going = new ArrayList<>(member.own());
    if (needsAScript) {
      String name = files.name(member.key());
      NewScript script = write(member, name);
      scripts.add(script);
      created.add(files.create(name, script));
      // The overrides come last, and have the last word.
      KeyedCode last = going.get(going.size() - 1);
      KeyedCode place = KeyedCode.of(last.file(), last.owner(), SCRIPT).orElse(last);
      going.remove(place);
      edit(place, place.replacement(SCRIPT, name));
    }
    going.forEach(code -> edit(code, needsAScript ? code.departure() : code.removal()));
  }

  private void edit(KeyedCode code, List<Edit> more) {
    edits.computeIfAbsent(code.file(), unused -> new ArrayList<>()).addAll(more);
  }

  private NewScript write(ShipFamily.Member member, String name) {
    NewScript script = new NewScript(name, facts, actions(member).toList(), false);
    handle(script, "shipSpawned", "", body(script, member, "launch_actions", ConcernedShips.SHIP));
    if (family.withHeirs(member).anyMatch(ResolvedShip::isStation)) {
      List<String> docked = body(script, member, "script_actions", ConcernedShips.DOCKING);
      handle(
          script,
          "otherShipDocked",
          "ship",
          docked.isEmpty() ? docked : Code.block("if (ship.isPlayer) {", docked, "}"));
    }
    if (!family.withHeirs(member).allMatch(ResolvedShip::isStation)) {
      handle(
          script,
          "shipWasScooped",
          "scooper",
          body(script, member, "script_actions", ConcernedShips.SCOOPING));
    }
    handle(script, "shipDied", "", body(script, member, "death_actions", ConcernedShips.SHIP));
    List<String> setUp = body(script, member, SETUP, ConcernedShips.SHIP);
    if (!setUp.isEmpty()) {
      handle(script, "$setUp", "", setUp);
      script.addLast(
          List.of("// As the ship is made, which is before shipSpawned.", "this.$setUp();"));
    }
    return script;
  }

  private List<String> body(
      NewScript script, ShipFamily.Member member, String key, ConcernedShips ships) {
    return family
        .code(member, key)
        .map(code -> FunctionBody.ofActions(script, code.file(), code.entry(), true, ships))
        .orElse(List.of());
  }

  private static void handle(NewScript script, String event, String parameters, List<String> body) {
    if (!body.isEmpty()) {
      script.add(Code.function(event, parameters, body));
    }
  }
}
