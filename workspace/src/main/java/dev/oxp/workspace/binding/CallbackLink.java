package dev.oxp.workspace.binding;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Computed;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Story;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiType;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.binding.SchemaBinding.Block;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.MissionSchemas;
import dev.oxp.workspace.schema.Shape;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.stories.Stories;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.StringLiteral;

/**
 * A world script and functions of it, all given by name for a library to call later.
 *
 * @param owner where the script is named
 * @param name what that comes to; empty if it cannot be known
 */
public record CallbackLink(Value owner, Optional<String> name, List<Text> functions) {
  private static final NameKind SCRIPT = NameKind.WORLD_SCRIPT;
  private static final NameKind FUNCTION = NameKind.CALLBACK;

  /**
   * Those in the objects and calls of a script, or in the missions and stories of a mission file.
   */
  public static List<CallbackLink> in(Workspace workspace, PackFile file) {
    if (file.isPlist()) {
      return List.of();
    }
    List<CallbackLink> links = new ArrayList<>();
    for (Block block : SchemaBinding.of(workspace, file).blocks()) {
      List<Text> functions = functions(block).flatMap(CallbackLink::named).toList();
      owner(block, file)
          .ifPresent(
              owner ->
                  links.add(new CallbackLink(owner, nameOf(workspace, file, owner), functions)));
    }
    for (Story story : Stories.in(file)) {
      List<Text> functions = Stories.texts(story, Form.FUNCTION_NAME).toList();
      Stories.texts(story, Form.SCRIPT_NAME)
          .limit(1)
          .forEach(
              owner ->
                  links.add(new CallbackLink(owner, Optional.of(owner.getValue()), functions)));
    }
    if (file.isScript()) {
      Script script = Script.of(file);
      ScriptModel model = ScriptModel.of(workspace, file);
      script
          .nodes(FunctionCall.class)
          .filter(call -> model.signature(call).filter(CallbackLink::takesAScript).isPresent())
          .forEach(call -> ofCall(workspace, script, call).ifPresent(links::add));
    }
    return links;
  }

  /** Whether a key's value names a world script. */
  public static boolean namesScript(Shape shape, String key) {
    return hasType(shape, key, SCRIPT);
  }

  /** Whether a key's value names a function of one. */
  public static boolean namesFunction(Shape shape, String key) {
    return hasType(shape, key, FUNCTION)
        || (shape.name().equals("mission-offer") && key.equals("when"));
  }

  private static boolean hasType(Shape shape, String key, NameKind type) {
    return MissionSchemas.recordOf(shape)
        .flatMap(record -> record.member(key))
        .filter(member -> member.type().names(type))
        .isPresent();
  }

  /** In a mission file, a menu item that names no script has its mission's. */
  private static Optional<Value> owner(Block block, PackFile file) {
    Optional<Value> own = fields(block, SCRIPT).findFirst();
    return own.isEmpty()
            && file.isMission()
            && block.shape().name().equals("menu-item")
            && block.dictionary().eContainer().eContainer().eContainer() instanceof Mission mission
        ? mission.value("worldScript")
        : own;
  }

  private static Stream<Value> functions(Block block) {
    Optional<Value> condition =
        block.dictionary() instanceof Mission mission && block.shape().key("offer").isPresent()
            ? MissionFields.when(mission)
            : Optional.empty();
    return Stream.concat(fields(block, FUNCTION), condition.stream());
  }

  private static Stream<Value> fields(Block block, NameKind type) {
    return MissionSchemas.recordOf(block.shape()).stream()
        .flatMap(record -> record.members().values().stream())
        .filter(member -> member.type().names(type))
        .flatMap(member -> block.dictionary().value(member.name()).stream());
  }

  private static Stream<Text> named(Value value) {
    return value instanceof Text text && !text.getValue().isEmpty()
        ? Stream.of(text)
        : Stream.empty();
  }

  private static boolean takesAScript(ApiMember method) {
    for (ApiMember.Parameter parameter : method.parameters()) {
      if (parameter.type().names(SCRIPT)) {
        return true;
      }
    }
    return false;
  }

  private static Optional<CallbackLink> ofCall(
      Workspace workspace, Script script, FunctionCall call) {
    List<Optional<NameKind>> types =
        ScriptModel.of(workspace, script.file()).signature(call).stream()
            .flatMap(signature -> signature.parameters().stream())
            .limit(call.getArguments().size())
            .map(parameter -> parameter.type().name().map(ApiType.Name::kind))
            .toList();
    if (!types.contains(Optional.of(SCRIPT))) {
      return Optional.empty();
    }
    AstNode owner = call.getArguments().get(types.indexOf(Optional.of(SCRIPT)));
    List<Text> functions =
        types.contains(Optional.of(FUNCTION))
                && call.getArguments().get(types.indexOf(Optional.of(FUNCTION)))
                    instanceof StringLiteral function
            ? List.of(Ast.text(function, script.source()))
            : List.of();
    Text place = Ast.text(owner, script.source());
    place.setGuessed(!(owner instanceof StringLiteral));
    Optional<String> name =
        place.isGuessed() ? ownName(workspace, script, owner) : Optional.of(place.getValue());
    return Optional.of(new CallbackLink(place, name, functions));
  }

  /** The script's name. Most scripts write {@code this.name}, a computed value in the model. */
  private static Optional<String> nameOf(Workspace workspace, PackFile file, Value owner) {
    if (!file.isScript() || !(owner instanceof Computed)) {
      return Values.string(owner);
    }
    Script script = Script.of(file);
    return script.at(owner.span()).flatMap(node -> ownName(workspace, script, node));
  }

  private static Optional<String> ownName(Workspace workspace, Script script, AstNode node) {
    return ScriptModel.of(workspace, script.file()).constants().string(node);
  }
}
