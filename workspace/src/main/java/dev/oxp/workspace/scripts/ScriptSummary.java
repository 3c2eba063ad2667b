package dev.oxp.workspace.scripts;

import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.PackFile;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a script shares with other packs. Its tree is not kept, so those of all packs fit in memory.
 *
 * @param name its {@code this.name}
 * @param globals those that it makes, but for the variables of its functions that lack their {@code
 *     var}
 * @param missionVariables those that it sets by name
 * @param worldScripts those that it names
 */
public record ScriptSummary(
    Optional<String> name,
    Span nameSpan,
    Map<String, Span> globals,
    Map<String, Span> missionVariables,
    Map<String, Span> worldScripts) {
  public static ScriptSummary of(PackFile file) {
    return file.derived(ScriptSummary.class, unused -> of(Script.read(file)));
  }

  private static ScriptSummary of(Script script) {
    Map<String, Span> globals = new TreeMap<>();
    ScriptGlobals.madeBy(script).stream()
        .filter(global -> !global.isStray())
        .forEach(global -> globals.putIfAbsent(global.name(), Ast.span(global.place())));
    Map<String, Span> variables = new TreeMap<>();
    Map<String, Span> others = new TreeMap<>();
    for (Access access : script.accesses()) {
      if (access.use().changes() && Ast.spells(access.target(), "missionVariables")) {
        variables.putIfAbsent(access.name(), access.span());
      } else if (Ast.spells(access.target(), "worldScripts")) {
        others.putIfAbsent(access.name(), access.span());
      }
    }
    return new ScriptSummary(
        script.name(),
        script.nameAssignment().map(Access::span).orElse(Span.START),
        globals,
        variables,
        others);
  }
}
