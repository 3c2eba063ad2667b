package dev.oxp.ide.names;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.ide.FileView;
import dev.oxp.workspace.binding.CallbackLink;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import java.util.function.Function;
import org.mozilla.javascript.ast.StringLiteral;

/** Finds the names of world scripts, callbacks and missions. */
record ScriptNames(FileView view, Occurrences found) {

  void add() {
    CallbackNames.in(view).forEach(use -> found.add(use.callback(), use.text(), use.word(), false));
    CallbackNames.links(view).stream()
        .map(CallbackLink::owner)
        .filter(owner -> !owner.isGuessed())
        .forEach(owner -> add(Symbol.WorldScript::new, owner, false));
    for (Entry entry : MissionFiles.entries(view.file())) {
      add(Symbol.Mission::new, entry.getKey(), true);
      if (entry.getValue() instanceof Mission mission) {
        MissionFields.after(mission).forEach(earlier -> add(Symbol.Mission::new, earlier, false));
      }
    }
    if (view.file().isScript()) {
      Script script = Script.of(view.file());
      script
          .nameAssignment()
          .flatMap(name -> Ast.assigned(name.node()))
          .filter(StringLiteral.class::isInstance)
          .filter(unused -> Scripts.of(view.workspace()).world().contains(script))
          .ifPresent(name -> add(Symbol.WorldScript::new, Ast.text(name, view.source()), true));
    }
  }

  private void add(Function<String, Symbol> symbol, Value value, boolean defines) {
    if (value instanceof Text text) {
      found.add(symbol.apply(text.getValue()), text, text.whole(), defines);
    }
  }
}
