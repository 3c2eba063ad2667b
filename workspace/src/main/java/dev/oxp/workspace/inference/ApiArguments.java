package dev.oxp.workspace.inference;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.schema.ApiSchemas;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.StringLiteral;

/** What a script hands to the game, in calls and assignments, each beside what the API expects. */
public final class ApiArguments {
  public static final String ADD_MISSION = "$addBBMission";

  private static final Pattern ONE_KEY = Pattern.compile("\\[([^\\[\\]|%]+)]");

  /** Keys that the game works out, rather than looks up. */
  private static final Pattern WORKED_OUT =
      Pattern.compile(
          "(mission|local|commander|credits|oolite_key)_.*|.*_(string|number|bool)|(self|target):.*|\\d+");

  /** A value, and the key that says what it should be. */
  public record Given(Value value, Key key) {}

  private final Script script;
  private final ScriptModel model;
  private final ScriptToPlist values;
  private final List<Given> given = new ArrayList<>();

  private ApiArguments(Script script, ScriptModel model) {
    this.script = script;
    this.model = model;
    values = new ScriptToPlist(script, model);
  }

  public static List<Given> of(ScriptModel model, Script script) {
    ApiArguments arguments = new ApiArguments(script, model);
    script.nodes(FunctionCall.class).forEach(arguments::addCall);
    script.accesses().forEach(arguments::addAssignment);
    return arguments.given;
  }

  /** What a script posts on the Bulletin Board, even where the call's object cannot be traced. */
  public static List<Value> missions(Workspace workspace, Script script) {
    ScriptToPlist values = new ScriptToPlist(script, ScriptModel.of(workspace, script.file()));
    return script
        .nodes(FunctionCall.class)
        .filter(ApiArguments::postsAMission)
        .map(call -> values.of(call.getArguments().get(0), true))
        .toList();
  }

  private static boolean postsAMission(FunctionCall call) {
    return !call.getArguments().isEmpty()
        && Access.of(call.getTarget()).filter(a -> a.name().equals(ADD_MISSION)).isPresent();
  }

  /** The name tells that an object is the board, unless the script has a function so named. */
  private Optional<ApiMember> signatureByName(FunctionCall call) {
    return postsAMission(call)
            && !script.definedNames().contains(ADD_MISSION)
            && !model.type(call.getTarget()).isKnown()
        ? Api.CLASSES.values().stream()
            .flatMap(type -> type.member(ADD_MISSION).stream())
            .findFirst()
        : Optional.empty();
  }

  private void addCall(FunctionCall call) {
    ApiMember signature = model.signature(call).or(() -> signatureByName(call)).orElse(null);
    if (signature == null || BuiltIns.isBuiltIn(signature)) {
      return;
    }
    List<ApiMember.Parameter> parameters = signature.parameters();
    List<AstNode> arguments = call.getArguments();
    for (int i = 0; i < Math.min(parameters.size(), arguments.size()); i++) {
      Key key = ApiSchemas.parameter(signature, parameters.get(i));
      if (key.type() != SimpleType.ANY) {
        given.add(
            new Given(values.of(arguments.get(i), parameters.get(i).type().is("BBMission")), key));
      }
    }
    if (signature.name().equals("expandDescription")
        && arguments.size() == 1
        && arguments.get(0) instanceof StringLiteral text) {
      addDescriptionKey(Ast.text(text, script.source()));
    }
  }

  private void addDescriptionKey(Text text) {
    Matcher key = ONE_KEY.matcher(text.getValue());
    if (key.matches()
        && !WORKED_OUT.matcher(key.group(1)).matches()
        && text.getValueOffset() >= 0) {
      Text name = Values.text(key.group(1));
      name.setValueOffset(text.getValueOffset() + 1);
      name.place(new Span(name.getValueOffset(), name.getValueOffset() + key.group(1).length()));
      given.add(new Given(name, Key.ofType("expandDescription", "ref:description")));
    }
  }

  private void addAssignment(Access access) {
    Optional<AstNode> value = Ast.assigned(access.node());
    List<ApiMember> members = value.isEmpty() ? List.of() : model.members(access);
    if (members.size() == 1
        && !BuiltIns.isBuiltIn(members.get(0))
        && !members.get(0).isMethod()
        && !members.get(0).isReadOnly()) {
      given.add(
          new Given(
              values.of(value.orElseThrow(), false),
              ApiSchemas.property(members.get(0), Key.THE_GAME)));
    }
  }
}
