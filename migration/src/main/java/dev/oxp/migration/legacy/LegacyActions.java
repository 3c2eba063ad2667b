package dev.oxp.migration.legacy;

import static dev.oxp.dsl.syntax.JavaScriptQuoting.quote;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns the {@code *_actions} of ships, characters and systems into scripts. */
public final class LegacyActions implements Migration {
  private static final String ACTIONS = "script_actions";
  private static final Pattern SYSTEM = Pattern.compile("[0-7] (0|[1-9]\\d{0,2})");

  @Override
  public String name() {
    return "legacy-actions";
  }

  @Override
  public boolean replaces(String plist, String key) {
    return LegacyCode.SHIP_ACTIONS.contains(key)
        || key.equals("script")
        || plist.equals("world-scripts.plist");
  }

  @Override
  public boolean isOfferedAt(PackFile file, Span lines) {
    return file.isPlist() && file.source().text(lines).contains("_actions");
  }

  @Override
  public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    PackFacts facts = new PackFacts(workspace);
    ScriptFiles files = new ScriptFiles(workspace, pack);
    ShipFamily.in(workspace, pack, LegacyCode.SHIP_ACTIONS)
        .forEach(family -> new ShipActions(facts, family, files).propose(proposal));
    byOwner(pack, "characters.plist")
        .forEach((key, code) -> character(facts, files, key, code, proposal));
    systems(facts, files, byOwner(pack, "planetinfo.plist"), proposal);
  }

  private static Map<String, KeyedCode> byOwner(Pack pack, String plist) {
    Map<String, KeyedCode> found = new LinkedHashMap<>();
    for (PackFile file : KeyedCode.files(pack, plist).toList()) {
      file.plist()
          .entries()
          .forEach(
              it ->
                  KeyedCode.of(file, it.getValue(), ACTIONS)
                      .ifPresent(code -> found.put(it.name(), code)));
    }
    return found;
  }

  private static void character(
      PackFacts facts, ScriptFiles files, String key, KeyedCode code, ProposedRewrites proposal) {
    Optional<String> existing = code.owner().string("script");
    if (existing.isEmpty()) {
      String name = files.name(key);
      NewScript script = new NewScript(name, facts, code.actions(true), false);
      script.add(
          Code.function(
              "unloadCharacter",
              "",
              FunctionBody.ofActions(
                  script, code.file(), code.entry(), true, ConcernedShips.PLAYER)));
      code.convert("script", name, script, files, proposal);
    } else if (Symbols.of(facts.workspace()).resolve(Namespace.SCRIPT, existing.get())
        instanceof Resolution.Found) {
      proposal.edit(code.file(), code.span(), "Remove actions that have no effect", code.removal());
    } else {
      code.leave(proposal, "it runs only if the character's script is missing, as it is here");
    }
  }

  /** One world script has them all. Its populator comes last, as the actions did. */
  private static void systems(
      PackFacts facts,
      ScriptFiles files,
      Map<String, KeyedCode> systems,
      ProposedRewrites proposal) {
    if (systems.isEmpty()) {
      return;
    }
    Optional<String> obstacle =
        files
            .againstAdding()
            .or(
                () ->
                    Optional.of("a system's own actions replace those for `universal`")
                        .filter(unused -> systems.containsKey("universal")));
    String name = files.name("systems");
    NewScript script =
        new NewScript(
            name,
            facts,
            systems.values().stream().flatMap(it -> it.actions(false).stream()).toList(),
            false);
    List<String> table = new ArrayList<>();
    List<KeyedCode> converted = new ArrayList<>();
    systems.forEach(
        (key, code) -> {
          Optional<String> reason = obstacle.or(code::obstacle);
          if (reason.isPresent()) {
            code.leave(proposal, reason.get());
          } else if (!SYSTEM.matcher(key).matches()
              || code.owner().entry("populator").isPresent()) {
            code.leave(proposal, "only a numbered system with the usual populator is converted");
          } else {
            if (!table.isEmpty()) {
              table.set(table.size() - 1, "},");
            }
            List<String> body =
                FunctionBody.ofActions(
                    script, code.file(), code.entry(), false, ConcernedShips.PLAYER);
            table.addAll(Code.block(quote(key) + ": function () {", body, "}"));
            converted.add(code);
          }
        });
    script.listObstacles("The systems keep their actions", proposal);
    if (converted.isEmpty() || !script.isWhole()) {
      return;
    }
    List<String> populate =
        new ArrayList<>(List.of("var actions = this.$actions[galaxyNumber + \" \" + system.ID];"));
    populate.addAll(
        Code.block(
            "if (actions) {",
            List.of(
                "system.setPopulator(this.name, { priority: 10000, callback: actions.bind(this)"
                    + " });"),
            "}"));
    script.add(Code.function("systemWillPopulate", "", populate));
    script.add(List.of("this.novaSystemWillPopulate = this.systemWillPopulate;"));
    table.add(0, "// By galaxy and system.");
    script.add(Code.block("this.$actions = {", table, "};"));
    List<FileChange> changes =
        new ArrayList<>(List.of(files.create(name, script), files.add(name)));
    Map<PackFile, List<Edit>> edits = new LinkedHashMap<>();
    converted.forEach(
        code ->
            edits
                .computeIfAbsent(code.file(), unused -> new ArrayList<>())
                .addAll(code.departure()));
    edits.forEach((file, ofFile) -> changes.add(FileChange.edit(file, ofFile)));
    KeyedCode first = converted.get(0);
    proposal.add(
        NewScript.rewrite(first.file(), first.span(), first.title(), changes, List.of(script)));
  }
}
