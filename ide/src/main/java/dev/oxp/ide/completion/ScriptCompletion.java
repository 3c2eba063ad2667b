package dev.oxp.ide.completion;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.syntax.FileSyntax;
import dev.oxp.ide.systems.SystemPlaces;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.binding.CallbackLink;
import dev.oxp.workspace.inference.NameUse;
import dev.oxp.workspace.inference.NameUses;
import dev.oxp.workspace.inference.ScriptDraft;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.schema.Type;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.StringLiteral;

/**
 * Decides what kind of thing stands at a script's cursor, and proposes those.
 *
 * @param view the file with the cursor's statement finished
 * @param node the word or string at the cursor, in that file
 */
record ScriptCompletion(ScriptCursor cursor, FileView view, ScriptModel model, AstNode node) {
  static Stream<Proposal> at(FileView typed, int offset) {
    ScriptCursor cursor = ScriptCursor.at(typed, offset);
    Optional<Span> string = cursor.marks().string();
    Span word = cursor.word();
    if (cursor.marks().isInComment()
        || (string.isEmpty() && word.start() == word.end() && cursor.marks().followsAValue())) {
      return Stream.empty();
    }
    int start = string.map(content -> content.start() - 1).orElse(word.start());
    return ScriptDraft.of(typed.workspace(), typed.file(), offset)
        .flatMap(draft -> inDraft(draft, cursor, start))
        .or(() -> finished(cursor, start).map(view -> in(view, cursor, start)))
        .stream()
        .flatMap(ScriptCompletion::proposals);
  }

  private static Optional<FileView> finished(ScriptCursor cursor, int start) {
    return cursor.finished(script -> script.wordFrom(start).isPresent());
  }

  private static ScriptCompletion in(FileView view, ScriptCursor cursor, int start) {
    return new ScriptCompletion(
        cursor,
        view,
        ScriptModel.of(view.workspace(), view.file()),
        Script.of(view.file()).wordFrom(start).orElseThrow());
  }

  private static Optional<ScriptCompletion> inDraft(
      ScriptDraft draft, ScriptCursor cursor, int start) {
    return cursor
        .view()
        .edited(draft.text())
        .flatMap(view -> finished(new ScriptCursor(view, cursor.offset(), cursor.marks()), start))
        .map(
            view -> {
              draft.isHeldBy(view.workspace());
              return in(view, cursor, start);
            })
        .filter(ScriptCompletion::isAnsweredHere);
  }

  /** What a key or a string is for may show only in a function that a draft leaves out. */
  private boolean isAnsweredHere() {
    if (!(node instanceof StringLiteral)) {
      return !isKey();
    }
    List<NameUse> uses = NameUses.at(model, node);
    AstNode parent = Ast.outer(node).getParent();
    return uses.isEmpty()
        ? parent.getType() == Token.ADD
            || parent instanceof ExpressionStatement
            || parent instanceof ElementGet
            || Ast.callWith(node)
                .flatMap(model::signature)
                .filter(ScriptCompletion::isOfTheGame)
                .isPresent()
        : uses.stream().noneMatch(use -> use.kind().equals(NameKind.CHOICE));
  }

  private static boolean isOfTheGame(ApiMember method) {
    return !BuiltIns.isBuiltIn(method);
  }

  private Stream<Proposal> proposals() {
    Optional<Span> content = cursor.marks().string();
    if (content.isEmpty()) {
      return inCode().map(this::place);
    }
    StringAtCursor typing =
        new StringAtCursor(
            cursor.text(), content.get().start(), cursor.offset(), content.get().end());
    NameProposals names = new NameProposals(view.workspace());
    char quote = cursor.text().charAt(content.get().start() - 1);
    List<Candidate> offers =
        inString(names)
            .map(offer -> offer.escaped(name -> FileSyntax.escape(name, quote)))
            .toList();
    return offers.isEmpty()
        ? typing.lookup().stream()
            .flatMap(
                span ->
                    Stream.concat(
                        names.lookups(typing, span),
                        new KindProposals(view, model, node).variablesInText(typing, span)))
        : offers.stream().map(offer -> offer.at(typing.whole(), offer.snippet()));
  }

  private Stream<Candidate> inCode() {
    MemberProposals members = new MemberProposals(view, model, node);
    Script script = Script.of(view.file());
    if (node.getParent() instanceof PropertyGet get && get.getProperty().equals(node)) {
      boolean startsALine = get.getParent() instanceof ExpressionStatement && cursor.next() == '\n';
      return members.of(get.getTarget(), startsALine);
    } else if (isKey()) {
      return members
          .fields()
          .map(field -> field.isIdentifier() ? field : field.writing('"' + field.snippet() + '"'))
          .map(field -> cursor.next() == ':' ? field : field.writing(field.snippet() + ": "));
    } else if (script
        .scopes()
        .variable(node)
        .filter(v -> v.declarations().contains(node))
        .isPresent()) {
      return Stream.empty();
    }
    Stream<Candidate> systems =
        cursor.marks().mayBeAnOperand()
            ? SystemPlaces.inScript(view)
                .filter(place -> place.span().equals(Ast.span(node)))
                .limit(1)
                .flatMap(
                    place -> new NameProposals(view.workspace()).systems(place.galaxy().orElse(0)))
            : Stream.empty();
    return node instanceof Name ? Stream.concat(systems, members.inScope()) : systems;
  }

  /** A name that cannot follow a dot is written in square brackets, in the dot's place. */
  private Proposal place(Candidate offer) {
    Span word = cursor.word();
    return offer.isIdentifier() || !cursor.text().startsWith(".", word.start() - 1)
        ? offer.at(word, offer.snippet())
        : offer.at(new Span(word.start() - 1, word.end()), "[\"" + offer.snippet() + "\"]");
  }

  private boolean isKey() {
    return node.getParent() instanceof ObjectProperty property && property.getKey().equals(node);
  }

  private Stream<Candidate> inString(NameProposals names) {
    MemberProposals members = new MemberProposals(view, model, node);
    Optional<Access> access = Access.of(node.getParent()).filter(it -> it.label().equals(node));
    if (access.isPresent()) {
      return members.of(access.get().target(), false);
    } else if (isKey()) {
      return members.fields();
    }
    Span span = Ast.span(node);
    Stream<Candidate> ofKinds =
        NameUses.at(model, node).stream().flatMap(new KindProposals(view, model, node)::of);
    Stream<Candidate> ofSlots =
        view.binding().slots().stream()
            .filter(slot -> slot.value().span().equals(span))
            .flatMap(
                slot ->
                    slot.type() instanceof Type.Name name
                        ? names.of(name.namespace())
                        : Stream.empty());
    List<Candidate> found = ofKinds.toList();
    return found.isEmpty() ? Stream.concat(ofSlots, ofLinks(span, names)) : found.stream();
  }

  private Stream<Candidate> ofLinks(Span string, NameProposals names) {
    return CallbackLink.in(view.workspace(), view.file()).stream()
        .flatMap(
            link -> {
              if (link.owner().span().equals(string)) {
                return names.worldScripts();
              }
              return link.functions().stream().anyMatch(function -> function.span().equals(string))
                      || isCallbackBeside(link.owner(), string)
                  ? link.name().flatMap(Scripts.of(view.workspace())::worldScript).stream()
                      .flatMap(NameProposals::functions)
                  : Stream.empty();
            });
  }

  /** A link leaves out a callback that is still empty. */
  private boolean isCallbackBeside(Value owner, Span string) {
    return view.binding().fields().stream()
        .anyMatch(
            field ->
                field.entry().getValue().span().equals(string)
                    && CallbackLink.namesFunction(field.block().shape(), field.key().name())
                    && field.block().dictionary().getEntries().stream()
                        .anyMatch(entry -> entry.getValue().equals(owner)));
  }
}
