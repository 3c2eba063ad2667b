package dev.oxp.simulation.play;

import dev.oxp.simulation.journal.Journal;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.scripts.Use;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How much of the author's own code a run reached.
 *
 * @param handlers how often each ran, with those that are set only under a condition
 * @param neverRan the scripts that were never loaded
 */
public record ScriptsReached(Map<Journal.Handler, Integer> handlers, List<PackFile> neverRan) {
  static ScriptsReached of(Workspace workspace, List<Journal> journals) {
    Map<Journal.Handler, Integer> handlers = new LinkedHashMap<>();
    for (Journal journal : journals) {
      journal
          .handlers()
          .forEach(
              (handler, runs) -> {
                // The handlers of a mission file are generated, so its author misses none.
                if (workspace.isSubject(handler.file())
                    && (runs > 0 || handler.file().isScript())) {
                  handlers.merge(handler, runs, Integer::sum);
                }
              });
    }
    List<PackFile> neverRan = new ArrayList<>();
    Scripts scripts = Scripts.of(workspace);
    for (Script script : scripts.all()) {
      PackFile file = script.file();
      if (!workspace.isSubject(file) || file.isTest() || !file.isScript()) {
        continue;
      }
      if (journals.stream().noneMatch(journal -> journal.hasLoaded(file))) {
        neverRan.add(file);
      }
      script.accesses().stream()
          .filter(access -> access.use() == Use.WRITE && Ast.isThis(access.target()))
          .filter(access -> Ast.assigned(access.node()).filter(Ast::isNothing).isEmpty())
          .filter(
              access ->
                  scripts.kinds(script).stream()
                      .anyMatch(kind -> Api.handlers(kind).containsKey(access.name())))
          .forEach(access -> handlers.putIfAbsent(new Journal.Handler(file, access.name()), 0));
    }
    return new ScriptsReached(handlers, neverRan);
  }
}
