package dev.oxp.validators.scripts;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.inference.Alternative.Literal;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.ast.VariableInitializer;

/** What the rules about members share. */
public final class MemberChecks {
  static final Set<String> OF_EVERY_OBJECT =
      Sets.union(BuiltIns.OBJECT.members().keySet(), Set.of("toJSON"));
  static final Set<String> OF_EVERY_FUNCTION = BuiltIns.FUNCTION.members().keySet();

  /** The name of every member of any class, handler or built-in. */
  static final Set<String> TABLED =
      Stream.concat(
              Stream.concat(Api.CLASSES.values().stream(), BuiltIns.CLASSES.values().stream())
                  .flatMap(
                      type ->
                          Stream.concat(
                              type.members().values().stream(), type.statics().values().stream())),
              Arrays.stream(ScriptKind.values())
                  .flatMap(
                      kind ->
                          Stream.concat(
                              Api.handlers(kind).values().stream(),
                              Api.scriptMembers(kind).values().stream())))
          .filter(MemberChecks::isCurrent)
          .map(ApiMember::name)
          .collect(toSet());

  private MemberChecks() {}

  /** Whether a script may give itself members whose names stand nowhere in it. */
  public static boolean areOpenEnded(ScriptModel model, Script script) {
    return script.openEnded().anyMatch(Ast::isThis)
        || model
            .objectOf(script)
            .filter(object -> object.items().alternatives().isEmpty())
            .isEmpty();
  }

  /**
   * Whether anything may give a script's object a member. What another script sets on itself does
   * not.
   *
   * @param countsStrings whether a string or a literal's key with the name may lead to it
   */
  public static boolean mayBeSetOn(
      ScriptModel model, Script owner, String name, boolean countsStrings) {
    for (Script script : model.scripts().naming(name).toList()) {
      List<Access> writes =
          script.accesses(name).stream().filter(access -> access.use() == Use.WRITE).toList();
      if (script.mayDefineIndirectly(name)
          || (countsStrings
              && script.definedNames().contains(name)
              && (writes.isEmpty() || script.equals(owner)))
          || writes.stream()
              .anyMatch(
                  write -> script.equals(owner) || !model.isObjectOf(write.target(), script))) {
        return true;
      }
    }
    return model
        .objectOf(owner)
        .filter(object -> object.settings(name).findAny().isEmpty())
        .isEmpty();
  }

  /** Whether a script may have put a member on one of the game's objects, or the language's. */
  static boolean isAdded(ScriptCheck check, String name) {
    return check
        .scripts()
        .naming(name)
        .anyMatch(
            script ->
                script.mayDefineIndirectly(name)
                    || script.accesses(name).stream()
                        .anyMatch(
                            access ->
                                access.use() == Use.WRITE
                                    && !check
                                        .type(access.target())
                                        .isAlways(
                                            each ->
                                                each instanceof ObjectShape shape
                                                    && !shape.isArray()
                                                    && !shape.category().equals("function"))));
  }

  /** Whether all that is known of a value is what stands in for it until something else sets it. */
  static boolean isPlaceholder(InferredType type) {
    return type.isAlways(
        each ->
            each instanceof Literal literal
                && List.of("", 0.0, -1.0, false).contains(literal.value()));
  }

  static String effect(Access access) {
    return access.use() == Use.WRITE
        ? "the game ignores this"
        : access.use().needsAValue() ? "the script throws an error here" : "this is undefined";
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
