package dev.oxp.ide.names;

import dev.oxp.dsl.model.Text;
import dev.oxp.ide.FileView;
import dev.oxp.workspace.inference.Alternative;
import dev.oxp.workspace.inference.ApiNames;
import dev.oxp.workspace.inference.OwnMember;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.scripts.Variable;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectProperty;

/** Finds a script's variables and members, and its uses of the API. */
record CodeNames(FileView view, Occurrences found, Script script, ScriptModel model) {
  CodeNames(FileView view, Occurrences found) {
    this(view, found, Script.of(view.file()), ScriptModel.of(view.workspace(), view.file()));
  }

  /** The nodes that spell the name of a member. */
  static Stream<AstNode> labels(Script script) {
    return Stream.concat(
        script.accesses().stream().map(Access::label),
        script.nodes(ObjectProperty.class).map(ObjectProperty::getKey));
  }

  void add() {
    script
        .nodes(Name.class)
        .forEach(name -> script.scopes().variable(name).ifPresent(it -> addVariable(name, it)));
    script.accesses().forEach(access -> addLabel(access.label(), access.use() == Use.WRITE));
    script.nodes(ObjectProperty.class).forEach(field -> addLabel(field.getKey(), true));
    script.scopes().free().forEach(this::addFree);
  }

  private void addVariable(Name name, Variable variable) {
    Symbol symbol =
        variable.isGlobal()
            ? new Symbol.Global(variable.name())
            : new Symbol.Local(
                view.file(), variable.declarations().get(0).getAbsolutePosition(), variable.name());
    found.add(symbol, Ast.span(name), variable.declarations().contains(name));
  }

  private void addFree(Name name) {
    boolean isSet = Use.of(name) == Use.WRITE;
    addLabel(name, isSet);
    if (model.type(name).only(Alternative.Constructor.class).isPresent()) {
      found.add(new Symbol.Api(name.getIdentifier(), Optional.empty()), Ast.span(name), false);
    } else if (model.scripts().isGlobal(name.getIdentifier())) {
      found.add(new Symbol.Global(name.getIdentifier()), Ast.span(name), isSet);
    }
  }

  private void addLabel(AstNode label, boolean isSet) {
    Text text = Ast.text(label, view.source());
    if (found.isClaimed(text)) {
      return;
    }
    Optional<OwnMember> own = OwnMember.at(model, label);
    Optional<Symbol> api =
        ApiNames.at(model, label).map(member -> new Symbol.Api(member.name(), Optional.of(member)));
    own.ifPresent(member -> new SharedNames(view, found).addAsKey(model, member, label));
    own.filter(member -> api.isEmpty() || !member.type().alternatives().isEmpty())
        .ifPresent(member -> found.add(Symbol.Member.of(member), text, text.whole(), isSet));
    api.ifPresent(symbol -> found.add(symbol, text, text.whole(), false));
  }
}
