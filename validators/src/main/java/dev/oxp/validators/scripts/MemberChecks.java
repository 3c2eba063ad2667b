package dev.oxp.validators.scripts;

import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.ast.VariableInitializer;

/** What the rules about members share. */
final class MemberChecks {
  static final Set<String> OF_EVERY_OBJECT =
      Set.of(
          "constructor",
          "hasOwnProperty",
          "isPrototypeOf",
          "propertyIsEnumerable",
          "toJSON",
          "toLocaleString",
          "toSource",
          "toString",
          "unwatch",
          "valueOf",
          "watch",
          "__proto__",
          "__defineGetter__",
          "__defineSetter__",
          "__lookupGetter__",
          "__lookupSetter__",
          "__noSuchMethod__");
  static final Set<String> OF_EVERY_FUNCTION =
      Set.of("apply", "arguments", "bind", "call", "caller", "length", "name", "prototype");

  private MemberChecks() {}

  /** Whether a script may give itself members whose names stand nowhere in it. */
  static boolean areOpenEnded(ScriptCheck check, Script script) {
    return script
        .openEnded()
        .anyMatch(
            target -> Ast.isThis(target) || check.inference().isObjectOf(target, script, script));
  }

  static boolean isCurrent(@Nullable ApiMember member) {
    return member != null && member.removedIn(Facts.NEWEST).isEmpty();
  }

  /** The names of a class's members and its subclasses', for suggestions. */
  static Stream<String> names(ApiClass type) {
    return Stream.concat(type.lineage(), type.descendants())
        .flatMap(each -> each.members().values().stream())
        .filter(MemberChecks::isCurrent)
        .map(ApiMember::name);
  }

  /**
   * Whether the game throws here if the member is missing: the script neither tests it nor keeps it
   * in a variable that it could test.
   */
  static boolean isNeeded(Script script, Access access) {
    return access.use().needsAValue()
        && !script.tests(access.name())
        && script.accesses(access.name()).stream()
            .noneMatch(other -> Ast.outer(other.node()).getParent() instanceof VariableInitializer);
  }
}
