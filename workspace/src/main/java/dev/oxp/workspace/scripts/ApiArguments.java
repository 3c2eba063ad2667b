package dev.oxp.workspace.scripts;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.schema.ApiSchemas;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.SimpleType;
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
  private final Inference inference;
  private final ScriptToPlist model;
  private final List<Given> given = new ArrayList<>();

  private ApiArguments(Script script, Inference inference) {
    this.script = script;
    this.inference = inference;
    this.model = new ScriptToPlist(script, inference);
  }

  public static List<Given> of(Workspace workspace, Script script) {
    ApiArguments arguments = new ApiArguments(script, Scripts.of(workspace).inference(script));
    script.nodes(FunctionCall.class).forEach(arguments::addCall);
    script.accesses().forEach(arguments::addAssignment);
    return arguments.given;
  }

  /** What a script posts on the Bulletin Board, even where the call's object cannot be traced. */
  public static List<Value> missions(Workspace workspace, Script script) {
    ScriptToPlist model = new ScriptToPlist(script, Scripts.of(workspace).inference(script));
    return script
        .nodes(FunctionCall.class)
        .filter(ApiArguments::postsAMission)
        .map(call -> model.of(call.getArguments().get(0), true))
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
            && inference.of(call.getTarget(), script).isEmpty()
        ? Api.CLASSES.values().stream()
            .flatMap(type -> type.member(ADD_MISSION).stream())
            .findFirst()
        : Optional.empty();
  }

  private void addCall(FunctionCall call) {
    ApiMember signature =
        inference.signature(call, script).or(() -> signatureByName(call)).orElse(null);
    if (signature == null) {
      return;
    }
    List<ApiMember.Parameter> parameters = signature.parameters();
    List<AstNode> arguments = call.getArguments();
    for (int i = 0; i < Math.min(parameters.size(), arguments.size()); i++) {
      Key key = ApiSchemas.parameter(signature, parameters.get(i));
      if (key.type() != SimpleType.ANY) {
        given.add(
            new Given(
                model.of(arguments.get(i), parameters.get(i).type().equals("BBMission")), key));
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
    List<ApiMember> members = value.isEmpty() ? List.of() : inference.members(access, script);
    if (members.size() == 1 && !members.get(0).isMethod() && !members.get(0).isReadOnly()) {
      given.add(
          new Given(
              model.of(value.orElseThrow(), false),
              ApiSchemas.property(members.get(0), Key.THE_GAME)));
    }
  }
}
