package dev.oxp.ide.completion;

import static java.util.stream.Collectors.joining;

import dev.oxp.ide.FileView;
import dev.oxp.ide.hover.ApiNotes;
import dev.oxp.ide.hover.ScriptNotes;
import dev.oxp.ide.syntax.Snippet;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.inference.Alternative;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.MemberLookup;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.inference.RecordUses;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Variable;
import java.util.Map;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ObjectLiteral;

/**
 * The members, fields and variables that a script can use at one place.
 *
 * @param node what is being typed, which is not itself a name to offer
 */
record MemberProposals(FileView view, ScriptModel model, AstNode node) {
  private static final int OWN = 0;
  private static final int GIVEN = 1;
  private static final int UNLIKELY = 2;

  /** Without these, Enter after `else` would take some name that has its letters. */
  private static final String KEYWORDS =
      "break case catch const continue default delete do else false finally for function if in"
          + " instanceof let new null return switch this throw true try typeof var void while";

  /** The members of a value. Where a statement starts, a handler comes with its parameters. */
  Stream<Candidate> of(AstNode owner, boolean startsALine) {
    return model.type(owner).present().stream()
        .flatMap(
            each ->
                each instanceof ObjectShape shape ? ofShape(shape, startsALine) : ofTable(each));
  }

  private Stream<Candidate> ofShape(ObjectShape shape, boolean startsALine) {
    if (!shape.isScript()) {
      return Stream.of(own(shape), ofRecords(shape), ofTable(shape)).flatMap(each -> each);
    }
    Script script = shape.script();
    Stream<Candidate> handlers =
        script.file().equals(view.file())
            ? MemberLookup.handlers(model.scripts(), script)
                .filter(handler -> isInTheGame(handler) && !isSet(shape, handler.name()))
                .map(handler -> handler(handler, startsALine))
            : Stream.empty();
    Stream<Candidate> given = tabled(MemberLookup.givenToScript(model.scripts(), script), GIVEN);
    return Stream.of(given, own(shape), handlers).flatMap(each -> each);
  }

  private Stream<Candidate> ofTable(Alternative owner) {
    ApiClass type = MemberLookup.classOf(owner).orElse(null);
    Stream<Candidate> members =
        MemberLookup.tabled(owner)
            .filter(this::isInTheGame)
            .map(
                member ->
                    candidate(
                        member,
                        !(owner instanceof Alternative.Instance)
                                || (type != null && type.member(member.name()).isPresent())
                            ? GIVEN
                            : UNLIKELY));
    Stream<Candidate> keys =
        Stream.ofNullable(type)
            .flatMap(known -> known.keys().stream())
            .flatMap(new KindProposals(view, model, node)::of);
    Stream<Candidate> ofShipScripts =
        type == null || !type.name().equals("Script")
            ? Stream.empty()
            : model.scripts().all().stream()
                .filter(script -> model.scripts().kinds(script).contains(ScriptKind.SHIP))
                .flatMap(script -> model.objectOf(script).stream())
                .flatMap(this::own);
    return Stream.of(members, keys, ofShipScripts).flatMap(each -> each);
  }

  /** For the key of an object literal: what the API or the author's code will read from it. */
  Stream<Candidate> fields() {
    ObjectLiteral literal = (ObjectLiteral) node.getParent().getParent();
    Map<String, ?> written = Ast.properties(literal);
    String typed = Ast.text(node, view.source()).getValue();
    return model
        .type(literal)
        .all(ObjectShape.class)
        .flatMap(
            shape -> Stream.of(ofRecords(shape), own(shape), readFrom(shape)).flatMap(each -> each))
        .filter(field -> field.label().equals(typed) || !written.containsKey(field.label()));
  }

  private Stream<Candidate> readFrom(ObjectShape shape) {
    return model.scripts().all().stream()
        .flatMap(script -> script.accesses().stream())
        .filter(access -> model.type(access.target()).has(shape))
        .map(Access::name)
        .filter(name -> BuiltIns.OBJECT.member(name).isEmpty())
        .map(name -> Candidate.of(name, Proposal.Kind.KEY, "", "", OWN));
  }

  private Stream<Candidate> ofRecords(ObjectShape shape) {
    return RecordUses.of(model, shape)
        .flatMap(ApiClass::lineage)
        .flatMap(record -> record.members().values().stream())
        .filter(this::isInTheGame)
        .map(field -> candidate(field, field.fields().flag("required") ? OWN : GIVEN));
  }

  /** The variables in scope, every script's globals, and those of the game and the language. */
  Stream<Candidate> inScope() {
    Stream<Variable> ofOthers =
        model.scripts().all().stream()
            .flatMap(script -> script.root().stream().flatMap(script.scopes()::visibleAt));
    Stream<Candidate> variables =
        Stream.concat(Script.of(view.file()).scopes().visibleAt(node), ofOthers)
            .map(each -> own(each.name(), ScriptNotes.typeOf(model, each), Proposal.Kind.VARIABLE));
    Stream<Candidate> classes =
        Stream.concat(
                Api.CLASSES.values().stream().filter(ApiClass::isGlobal),
                BuiltIns.CLASSES.values().stream())
            .map(type -> Candidate.of(type.name(), Proposal.Kind.CLASS, "", type.doc(), UNLIKELY));
    return Stream.of(
            variables,
            tabled(Api.GLOBALS.values().stream(), GIVEN),
            tabled(BuiltIns.GLOBALS.values().stream(), UNLIKELY),
            Stream.of(KEYWORDS.split(" "))
                .map(word -> Candidate.of(word, Proposal.Kind.KEYWORD, "", "", GIVEN)),
            classes)
        .flatMap(each -> each);
  }

  private Stream<Candidate> own(ObjectShape shape) {
    return shape
        .names()
        .filter(name -> isSet(shape, name))
        .map(name -> own(name, shape.member(name), Proposal.Kind.KEY));
  }

  private boolean isSet(ObjectShape shape, String name) {
    return shape.settings(name).anyMatch(setting -> !setting.label().equals(node));
  }

  private static Candidate own(String name, InferredType type, Proposal.Kind kind) {
    return Candidate.of(
        name,
        type.function().isPresent() ? Proposal.Kind.METHOD : kind,
        after(name, ScriptNotes.declaration(name, type)),
        "",
        OWN);
  }

  private Stream<Candidate> tabled(Stream<ApiMember> members, int rank) {
    return members.filter(this::isInTheGame).map(member -> candidate(member, rank));
  }

  private static Candidate candidate(ApiMember member, int rank) {
    return Candidate.of(
        member.name(),
        member.isMethod() ? Proposal.Kind.METHOD : Proposal.Kind.KEY,
        after(member.name(), ApiNotes.declaration(member)),
        ApiNotes.of(member),
        member.deprecated().isPresent() || member.name().startsWith("__") ? UNLIKELY : rank);
  }

  private static Candidate handler(ApiMember handler, boolean isWhole) {
    Candidate name =
        Candidate.of(
            handler.name(),
            Proposal.Kind.MESSAGE,
            after(handler.name(), ApiNotes.declaration(handler)),
            ApiNotes.of(handler),
            UNLIKELY);
    String parameters =
        handler.parameters().stream().map(ApiMember.Parameter::name).collect(joining(", "));
    return isWhole
        ? name.writing(
            name.snippet() + " = function (" + Snippet.escape(parameters) + ") {\n\t$0\n};")
        : name;
  }

  /** The rest of a declaration, since an editor shows it beside the name. */
  private static String after(String name, String declaration) {
    return declaration.startsWith(name)
        ? declaration.substring(name.length()).replaceFirst("^: ", "")
        : declaration;
  }

  private boolean isInTheGame(ApiMember member) {
    Version release = view.workspace().game().release();
    return member.removedIn(release).isEmpty()
        && member.since().filter(first -> first.isAfter(release)).isEmpty();
  }
}
