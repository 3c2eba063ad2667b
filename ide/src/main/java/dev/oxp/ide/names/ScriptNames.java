package dev.oxp.ide.names;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.model.Value;
import dev.oxp.ide.FileView;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.binding.CallbackLink;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.inference.Alternative;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.scripts.Use;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.StringLiteral;

/**
 * The names of scripts, callbacks and missions, and those that a script compares a property with.
 */
record ScriptNames(FileView view, Occurrences found) {

  private static final Pattern MISSION_VARIABLE = Pattern.compile("(.+)_(status|id)");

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
      script.accesses().forEach(access -> add(script, access));
    }
  }

  private void add(Function<String, Symbol> symbol, Value value, boolean defines) {
    if (value instanceof Text text) {
      found.add(symbol.apply(text.getValue()), text, text.whole(), defines);
    }
  }

  private void add(Script script, Access access) {
    Text label = Ast.text(access.label(), view.source());
    String target = Ast.bare(access.target()) instanceof Name name ? name.getIdentifier() : "";
    Matcher variable = MISSION_VARIABLE.matcher(access.name());
    if (target.equals("worldScripts")) {
      add(Symbol.WorldScript::new, label, false);
    } else if (target.equals("missionVariables") && variable.matches()) {
      if (MissionFiles.declared(view.workspace())
          .anyMatch(mission -> mission.entry().name().equals(variable.group(1)))) {
        found.add(
            new Symbol.Mission(variable.group(1)), label, new Word(variable.group(1), 0), false);
      }
    } else if (ScriptModel.of(view.workspace(), view.file())
                .type(access.target())
                .only(Alternative.class)
                .orElse(null)
            instanceof ObjectShape owner
        && owner.isScript()) {
      Symbol callback = new Symbol.Callback(owner.script().file(), access.name());
      if (CallbackNames.of(view.workspace()).all().contains(callback)) {
        found.add(callback, label, label.whole(), access.use() == Use.WRITE);
      }
    }
    Ast.comparedWith(access.node())
        .or(() -> Ast.assigned(access.node()))
        .filter(StringLiteral.class::isInstance)
        .ifPresent(other -> addValueOf(access.name(), Ast.text(other, view.source())));
  }

  private void addValueOf(String property, Text text) {
    Namespace namespace = Occurrences.heldBy(property).orElse(null);
    if (namespace != null) {
      found.add(namespace, text, text.whole());
    } else if (property.equals("AIState")) {
      List<PackFile> having =
          FileView.all(view.workspace())
              .map(FileView::file)
              .filter(ai -> AiMachine.of(ai).states().containsKey(text.getValue()))
              .toList();
      if (having.size() == 1) {
        add(name -> new Symbol.State(having.get(0), name), text, false);
      }
    }
  }
}
