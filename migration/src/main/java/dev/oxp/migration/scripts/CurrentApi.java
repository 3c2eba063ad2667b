package dev.oxp.migration.scripts;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.MemberLookup;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.Name;

/** Replaces the members, globals, handlers and commodities that the game has renamed or retired. */
public final class CurrentApi implements Migration {
  @Override
  public String name() {
    return "script-api";
  }

  @Override
  public boolean isOfferedAt(PackFile file, Span lines) {
    return file.isScript();
  }

  @Override
  public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    ScriptEditor.in(workspace, pack, proposal)
        .forEach(
            editor -> {
              Script script = editor.script();
              script.accesses().forEach(access -> member(editor, access));
              script.scopes().free().forEach(name -> global(editor, name));
              script.topLevelMembers().forEach(access -> handler(editor, access));
              script.nodes(FunctionCall.class).forEach(it -> OldCalls.rewriteMarkers(editor, it));
              OldCommodities.rewrite(editor);
            });
  }

  private static Optional<String> advice(ApiMember member) {
    return member.removedIn(Facts.NEWEST).or(member::deprecated);
  }

  private static void member(ScriptEditor editor, Access access) {
    ScriptModel model = editor.model();
    List<ApiMember> members = model.members(access);
    if (members.isEmpty()
        || members.stream().anyMatch(member -> advice(member).isEmpty())
        || model.type(access.target()).confidence() == InferredType.Confidence.GUESS
        || model.scripts().bringsBack(access.name())) {
      return;
    }
    ApiMember member = members.get(0);
    Optional<String> successor =
        member.replacement().filter(name -> access.label() instanceof Name || !name.contains("."));
    if (successor.isPresent() && servesBoth(editor.script(), access.name(), successor.get())) {
      leave(
          editor, access.label(), member, " The script also uses the new name, and tests for one.");
    } else if (successor.isPresent()) {
      rename(editor, access.label(), access.name(), successor.get());
    } else if (!OldCalls.rewrite(editor, access)) {
      leave(editor, access.label(), member, "");
    }
  }

  /** It may have been written for old and new games alike. */
  private static boolean servesBoth(Script script, String old, String successor) {
    return (script.tests(old) || script.tests(successor)) && !script.accesses(successor).isEmpty();
  }

  private static void global(ScriptEditor editor, Name name) {
    String id = name.getIdentifier();
    ApiMember global = Api.GLOBALS.get(id);
    Script script = editor.script();
    if (global == null
        || advice(global).isEmpty()
        || editor.model().scripts().isGlobal(id)
        || script.definedNames().contains(id)
        || script.scopes().isProbed(id)) {
      return;
    }
    global
        .replacement()
        .filter(successor -> !editor.hides(successor.replaceFirst("\\..*", ""), name))
        .ifPresentOrElse(
            successor -> rename(editor, name, id, successor),
            () -> leave(editor, name, global, ""));
  }

  private static void handler(ScriptEditor editor, Access access) {
    Scripts scripts = editor.model().scripts();
    Script script = editor.script();
    List<ApiMember> events =
        scripts.kinds(script).stream()
            .flatMap(kind -> Stream.ofNullable(Api.handlers(kind).get(access.name())))
            .toList();
    if (events.isEmpty()
        || events.stream().anyMatch(event -> advice(event).isEmpty())
        || Ast.assigned(access.node()).flatMap(it -> editor.model().type(it).function()).isEmpty()
        || scripts.reads(access.name())
        || !script.scopes().free(access.name()).isEmpty()) {
      return;
    }
    ApiMember event = events.get(0);
    Optional<String> successor = event.replacement();
    if (successor.isEmpty()) {
      leave(editor, access.label(), event, "");
    } else if (script.definedNames().contains(successor.get()) || hasARival(editor, event)) {
      leave(editor, access.label(), event, " The script has another handler for that event.");
    } else {
      // A handler often deletes itself, or sets another in its place.
      editor.mend(
          access.span(),
          "Write `" + successor.get() + "`",
          script.accesses(access.name()).stream()
              .map(each -> renamed(editor, each.label(), access.name(), successor.get()))
              .toList());
    }
  }

  /** Some events have had two names. */
  private static boolean hasARival(ScriptEditor editor, ApiMember event) {
    return MemberLookup.handlers(editor.model().scripts(), editor.script())
        .filter(other -> !other.name().equals(event.name()))
        .filter(other -> other.replacement().equals(event.replacement()))
        .anyMatch(other -> editor.script().definedNames().contains(other.name()));
  }

  private static void rename(ScriptEditor editor, AstNode label, String old, String successor) {
    editor.mend(
        Ast.span(label),
        "Write `" + successor + "`",
        List.of(renamed(editor, label, old, successor)));
  }

  private static Edit renamed(ScriptEditor editor, AstNode label, String old, String successor) {
    return editor.replace(label, editor.text(label).replace(old, successor));
  }

  private static void leave(ScriptEditor editor, AstNode label, ApiMember member, String why) {
    editor.leave(
        label,
        "%s is outdated. %s%s"
            .formatted(Wording.code(member.name()), advice(member).orElseThrow(), why));
  }
}
