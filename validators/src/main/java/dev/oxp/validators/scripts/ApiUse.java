package dev.oxp.validators.scripts;

import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.inference.InferredType.Confidence;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;

/** Each place where a script names a member or a global that the tables know. */
record ApiUse(ApiMember member, AstNode label, Use use, boolean isGuarded) {
  private record All(List<ApiUse> uses) {}

  static Stream<ApiUse> in(ScriptCheck check) {
    return check
        .model()
        .derived(All.class, check.script(), () -> new All(find(check).toList()))
        .uses
        .stream();
  }

  /** The global of this name, if the game that is checked against may have it. */
  static Optional<ApiMember> global(ScriptCheck check, String name) {
    return Optional.ofNullable(Api.GLOBALS.get(name))
        .filter(global -> !global.isUnreleasedFor(check.file().workspace().game().version()));
  }

  private static Stream<ApiUse> find(ScriptCheck check) {
    Script script = check.script();
    Stream<ApiUse> members =
        script.accesses().stream()
            .filter(access -> check.type(access.target()).confidence() != Confidence.GUESS)
            .flatMap(
                access ->
                    check.model().members(access).stream()
                        .min(
                            Comparator.comparing(
                                    (ApiMember member) -> !MemberChecks.isCurrent(member))
                                .thenComparing(member -> member.since().orElse(Facts.OLDEST)))
                        .map(
                            member ->
                                new ApiUse(
                                    member,
                                    access.label(),
                                    access.use(),
                                    script.tests(access.name())))
                        .stream());
    Stream<ApiUse> globals =
        script.scopes().free().stream()
            .filter(
                name ->
                    !check.scripts().isGlobal(name.getIdentifier())
                        && !script.definedNames().contains(name.getIdentifier()))
            .flatMap(
                name ->
                    global(check, name.getIdentifier()).stream()
                        .map(
                            member ->
                                new ApiUse(
                                    member,
                                    name,
                                    Use.of(name),
                                    script.tests(member.name())
                                        || script.scopes().isProbed(member.name()))));
    return Stream.concat(members, globals);
  }
}
