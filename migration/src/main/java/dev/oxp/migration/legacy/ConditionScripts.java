package dev.oxp.migration.legacy;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Turns the {@code conditions} of ships, shipyard offers and equipment into condition scripts. */
public final class ConditionScripts implements Migration {
  private static final String CONDITIONS = "conditions";
  private static final String SCRIPT = "condition_script";
  private static final String HAS_ONE =
      "there is a `condition_script` too, which the tests should join";
  private static final int EQUIPMENT_KEY = 3;

  @Override
  public String name() {
    return "legacy-conditions";
  }

  @Override
  public boolean replaces(String plist, String key) {
    return key.equals(CONDITIONS) || key.equals(SCRIPT);
  }

  @Override
  public boolean isOfferedAt(PackFile file, Span lines) {
    return file.isPlist() && file.source().text(lines).contains(CONDITIONS);
  }

  @Override
  public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    Conversion conversion =
        new Conversion(new PackFacts(workspace), new ScriptFiles(workspace, pack), proposal);
    ShipFamily.in(workspace, pack, List.of(CONDITIONS)).forEach(conversion::ships);
    each(pack, "shipyard.plist", CONDITIONS, conversion::offer);
    for (PackFile file : KeyedCode.files(pack, "equipment.plist").toList()) {
      for (Value item : file.plist().root().map(Values::items).orElse(List.of())) {
        List<Value> fields = Values.items(item);
        if (fields.size() > LegacyCode.EQUIPMENT_EXTRAS) {
          String key = Values.string(fields.get(EQUIPMENT_KEY)).orElse("");
          KeyedCode.of(file, fields.get(LegacyCode.EQUIPMENT_EXTRAS), CONDITIONS)
              .ifPresent(code -> conversion.equipment(key, code));
        }
      }
    }
    for (String plist : List.of("shipyard-overrides.plist", "equipment-overrides.plist")) {
      each(
          pack,
          plist,
          CONDITIONS,
          (key, code) ->
              code.leave(
                  proposal, "a `condition_script` here would replace any that the original has"));
    }
    for (String key : LegacyCode.SHIPYARD_KEYS) {
      each(
          pack,
          "shipdata.plist",
          key,
          (ship, code) -> {
            if (code.entry().getValue() instanceof Array) {
              code.leave(proposal, "the game asks no script whether a station has a shipyard");
            }
          });
    }
  }

  private static void each(
      Pack pack, String plist, String key, BiConsumer<String, KeyedCode> take) {
    for (PackFile file : KeyedCode.files(pack, plist).toList()) {
      file.plist()
          .entries()
          .forEach(
              it ->
                  KeyedCode.of(file, it.getValue(), key)
                      .ifPresent(code -> take.accept(it.name(), code)));
    }
  }

  private record Conversion(PackFacts facts, ScriptFiles files, ProposedRewrites proposal) {
    void ships(ShipFamily family) {
      Optional<String> obstacle = family.obstacle();
      if (obstacle.isPresent()
          || family.members().stream()
              .flatMap(family::withHeirs)
              .anyMatch(ship -> ship.value(SCRIPT).isPresent())) {
        family.leave(proposal, obstacle.orElse(HAS_ONE));
        return;
      }
      Map<PackFile, List<Edit>> edits = new LinkedHashMap<>();
      List<FileChange> created = new ArrayList<>();
      boolean isWhole = true;
      for (ShipFamily.Member member : family.members()) {
        KeyedCode code = member.own().get(0);
        String name = files.name(member.key() + "-conditions");
        NewScript script = write(name, code, "allowSpawnShip", "", List.of());
        script.listObstacles("`conditions` stays", proposal);
        isWhole &= script.isWhole();
        created.add(files.create(name, script));
        edits
            .computeIfAbsent(code.file(), unused -> new ArrayList<>())
            .addAll(code.replacement(SCRIPT, name));
      }
      if (isWhole) {
        family.propose(proposal, "Rewrite `conditions` in JavaScript", edits, created, List.of());
      }
    }

    void offer(String key, KeyedCode code) {
      convert(key + "-offer", code, "allowOfferShip", "", List.of());
    }

    /** The old conditions bound only the player. */
    void equipment(String key, KeyedCode code) {
      convert(
          key.replaceFirst("^EQ_", "") + "-conditions",
          code,
          "allowAwardEquipment",
          "equipment, ship",
          Code.block("if (!ship.isPlayer) {", List.of("return true;"), "}"));
    }

    private void convert(
        String subject, KeyedCode code, String event, String parameters, List<String> first) {
      if (code.owner().entry(SCRIPT).isPresent()) {
        code.leave(proposal, HAS_ONE);
      } else {
        String name = files.name(subject);
        code.convert(SCRIPT, name, write(name, code, event, parameters, first), files, proposal);
      }
    }

    private NewScript write(
        String name, KeyedCode code, String event, String parameters, List<String> first) {
      NewScript script = new NewScript(name, facts, List.of(), false);
      if (!(code.entry().getValue() instanceof Array) && first.isEmpty()) {
        script.obstruct(
            code.file(), code.span(), "the game ignores conditions that are not a list");
      }
      List<String> body = new ArrayList<>(first);
      body.addAll(FunctionBody.ofConditions(script, code.file(), code.entry()));
      script.add(Code.function(event, parameters, body));
      return script;
    }
  }
}
