package dev.oxp.ide.systems;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.story.Form;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Nodes;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.missions.GalaxyGuard;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.systems.SystemKey;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;

/** Finds where a file names systems. */
public final class SystemPlaces {
  private SystemPlaces() {}

  public static Stream<SystemPlace> in(FileView view) {
    if (view.file().isScript()) {
      return inScript(view);
    }
    Stream<SystemPlace> keys =
        view
            .root()
            .filter(unused -> view.file().is("planetinfo.plist"))
            .flatMap(Values::dictionary)
            .stream()
            .flatMap(top -> top.getEntries().stream())
            .flatMap(
                entry ->
                    SystemKey.parse(entry.name())
                        .map(
                            key ->
                                new SystemPlace(
                                    entry.getKey().span(),
                                    Optional.of(key.galaxy()),
                                    Optional.of(key.system()),
                                    Optional.empty()))
                        .stream());
    Stream<SystemPlace> values =
        view.root().stream()
            .flatMap(unused -> view.binding().slots().stream())
            .filter(slot -> slot.key().isSystem())
            .map(slot -> SystemPlace.of(slot.value(), galaxyOfMission(view, slot.value())));
    Stream<SystemPlace> inStories =
        Stories.in(view.file()).stream()
            .flatMap(
                story ->
                    story
                        .all(Form.SYSTEM)
                        .map(
                            system ->
                                SystemPlace.of(system.value().orElseThrow(), story.galaxy())));
    return Stream.of(keys, values, inStories).flatMap(places -> places);
  }

  private static Optional<Integer> galaxyOfMission(FileView view, Value value) {
    return Nodes.at(view, value.getOffset()).stream()
        .filter(Mission.class::isInstance)
        .findFirst()
        .flatMap(mission -> MissionFields.galaxy((Mission) mission));
  }

  /**
   * Whatever is passed as a system, assigned to one or compared with one, even if it is no number
   * yet.
   */
  public static Stream<SystemPlace> inScript(FileView view) {
    Script script = Script.of(view.file());
    ScriptModel model = ScriptModel.of(view.workspace(), view.file());
    Stream<SystemPlace> fields =
        view.binding().fields().stream()
            .filter(field -> field.key().isSystem())
            .map(
                field ->
                    SystemPlace.of(
                        field.entry().getValue(),
                        GalaxyGuard.around(script, field.block().dictionary().span())));
    Stream<SystemPlace> operands =
        script.accesses().stream()
            .flatMap(
                access ->
                    Ast.comparedWith(access.node())
                        .or(() -> Ast.assigned(access.node()))
                        .filter(
                            unused ->
                                model.members(access).stream()
                                    .limit(1)
                                    .anyMatch(member -> member.type().names(NameKind.SYSTEM)))
                        .stream())
            .map(node -> of(script, node, Optional.empty()));
    Stream<SystemPlace> arguments =
        script
            .nodes(FunctionCall.class)
            .flatMap(
                call ->
                    model.signature(call).stream()
                        .flatMap(
                            method -> {
                              Optional<Integer> galaxy =
                                  argument(
                                          call,
                                          method,
                                          parameter -> parameter.type().names(NameKind.GALAXY))
                                      .flatMap(Ast::number)
                                      .map(Double::intValue);
                              return argument(
                                  call,
                                  method,
                                  parameter -> parameter.type().names(NameKind.SYSTEM))
                                  .map(node -> of(script, node, galaxy))
                                  .stream();
                            }));
    return Stream.of(fields, operands, arguments).flatMap(places -> places);
  }

  private static Optional<AstNode> argument(
      FunctionCall call, ApiMember method, Predicate<ApiMember.Parameter> wanted) {
    List<ApiMember.Parameter> parameters = method.parameters();
    return IntStream.range(0, Math.min(parameters.size(), call.getArguments().size()))
        .filter(i -> wanted.test(parameters.get(i)))
        .mapToObj(call.getArguments()::get)
        .findFirst();
  }

  private static SystemPlace of(Script script, AstNode node, Optional<Integer> galaxy) {
    Optional<Integer> id =
        Ast.number(node)
            .filter(number -> number >= 0 && number < Galaxy.SIZE && number == Math.rint(number))
            .map(Double::intValue);
    return new SystemPlace(
        Ast.span(node), galaxy.or(() -> GalaxyGuard.around(script, node)), id, Optional.empty());
  }
}
