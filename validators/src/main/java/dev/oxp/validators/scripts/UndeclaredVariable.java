package dev.oxp.validators.scripts;

import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.scripts.Variable;
import dev.oxp.workspace.symbols.Slips;
import dev.oxp.workspace.symbols.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.WithStatement;

@RulePage(
    summary = "A name is not a variable, a member of the script, or a global.",
    why =
        """
        Reading it throws a ReferenceError, as does assigning to it under `"use strict"`. Without
        that, assigning makes a global that every pack shares, which is only noted. A bare name
        also finds the script's own members, so `$count` may stand for `this.$count`.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.startUp = function () {
          var count = 1;
          log(this.name, cuont);
        };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.startUp = function () {
          var count = 1;
          log(this.name, count);
        };
        """)
public final class UndeclaredVariable implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    Script script = check.script();

    Set<List<Object>> reported = new HashSet<>();
    Map<String, Boolean> known = new HashMap<>();
    Function<String, Boolean> isKnown = id -> isKnown(check, id);
    for (Name name : script.scopes().free()) {
      String id = name.getIdentifier();
      if (known.computeIfAbsent(id, isKnown)
          || script.scopes().isProbed(id)
          || mayBeDeclaredInLostText(script, id)
          || isInDynamicScope(script, name)
          || Use.of(name) == Use.DELETE) {
        continue;
      }
      boolean makesGlobal = Use.of(name) == Use.WRITE && !script.isStrict(name);
      if (makesGlobal && !isDeclaredGlobally(check, id) && reported.add(List.of(id))) {
        Optional<String> meant =
            Slips.meant(id, script.scopes().visibleAt(name).map(Variable::name))
                .filter(
                    unused ->
                        script.scopes().free(id).stream()
                            .allMatch(use -> Use.of(use) == Use.WRITE));
        check
            .report(
                meant.isPresent() ? Severity.WARNING : Severity.INFO,
                name,
                Wording.code(id)
                    + " is not declared, so this makes a global that all packs share. Put `var`"
                    + " before it.")
            .suggest(check.text(name), meant);
      } else if (!check.scripts().isGlobalInGame(id)
          && reported.add(List.of(id, Ast.owner(name)))) {
        report(check, name);
      }
    }
  }

  /** A syntax error can part a variable from its uses. */
  private static boolean mayBeDeclaredInLostText(Script script, String name) {
    return !script.isWhole()
        && script
            .nodes(Name.class)
            .anyMatch(
                other ->
                    other.getIdentifier().equals(name)
                        && script.scopes().variable(other).isPresent());
  }

  private static boolean isKnown(ScriptCheck check, String name) {
    return BuiltIns.isGlobal(name)
        || ApiUse.global(check, name).isPresent()
        || Api.classNamed(name).filter(ApiClass::isGlobal).isPresent()
        || Api.classNamed("Script").orElseThrow().member(name).isPresent()
        || MemberChecks.OF_EVERY_OBJECT.contains(name)
        // The game gives a few scripts of its own this one member more.
        || (name.equals("special") && check.script().file().name().startsWith("oolite-"))
        || isOnTheGlobalObject(check, name)
        || maySetByComputedName(check.script(), name)
        || check
            .scripts()
            .naming(name)
            .flatMap(
                script ->
                    script.accesses(name).stream()
                        .filter(
                            a ->
                                a.use() == Use.WRITE
                                    && (script.equals(check.script()) || !Ast.isThis(a.target()))))
            .anyMatch(
                write ->
                    Ast.isThis(write.target())
                        || name.startsWith("$")
                        || name.startsWith("_")
                        || write.target().toSource().endsWith("script"))
        || check
            .scripts()
            .naming(name)
            .anyMatch(
                script ->
                    script.accesses(name).stream()
                        .anyMatch(
                            a -> a.use() == Use.WRITE && isOnTheScopeChain(check, a.target())));
  }

  private static boolean isOnTheScopeChain(ScriptCheck check, AstNode target) {
    InferredType owner = check.type(target);
    return owner
            .all(ObjectShape.class)
            .anyMatch(shape -> shape.isScript() && shape.script().equals(check.script()))
        || owner.isInstanceOf("Script")
        || owner.isInstanceOf("Global");
  }

  /** The strings that stand in one expression with the global object. */
  private record BesideGlobal(Set<String> strings) {

    static BesideGlobal in(PackFile file) {
      Set<AstNode> around = new HashSet<>();
      Script script = Script.of(file);
      for (Name global : script.nodes(Name.class).filter(it -> Ast.spells(it, "global")).toList()) {
        for (AstNode part = global; part != null; part = part.getParent()) {
          around.add(part);
        }
      }
      return new BesideGlobal(
          script
              .nodes(StringLiteral.class)
              .filter(literal -> around.contains(literal.getParent()))
              .map(StringLiteral::getValue)
              .collect(toSet()));
    }
  }

  /** Some script defines it there by name, or this one asks whether it is there. */
  private static boolean isOnTheGlobalObject(ScriptCheck check, String name) {
    return check.script().accesses(name).stream()
            .anyMatch(access -> Ast.spells(access.target(), "global"))
        || check
            .scripts()
            .naming(name)
            .filter(script -> script.definedNames().contains(name))
            .anyMatch(
                script ->
                    script
                        .file()
                        .derived(BesideGlobal.class, BesideGlobal::in)
                        .strings
                        .contains(name));
  }

  /** The script uses it as a member too, and tests for it or holds its name in a string. */
  private static boolean maySetByComputedName(Script script, String name) {
    return script.accesses(name).stream()
        .filter(access -> Ast.isThis(access.target()))
        .anyMatch(access -> access.use() == Use.TEST || script.definedNames().contains(name));
  }

  private static boolean isDeclaredGlobally(ScriptCheck check, String name) {
    return check
        .scripts()
        .naming(name)
        .anyMatch(
            s ->
                s.root().filter(root -> s.scopes().declaredIn(root).containsKey(name)).isPresent());
  }

  private static boolean isInDynamicScope(Script script, Name name) {
    for (AstNode above = name; above != null; above = above.getParent()) {
      AstNode scope = above;
      // What eval declares is seen by the functions inside the one that calls it.
      if (script.scopes().free("eval").stream().anyMatch(call -> Ast.owner(call).equals(scope))
          || above instanceof WithStatement
          || above instanceof org.mozilla.javascript.ast.XmlDotQuery) {
        return true;
      }
    }
    return false;
  }

  private static void report(ScriptCheck check, Name name) {
    Script script = check.script();
    Stream<String> candidates =
        Stream.of(
                script.scopes().visibleAt(name).map(Variable::name),
                Api.GLOBALS.keySet().stream()
                    .filter(
                        g -> ApiUse.global(check, g).filter(MemberChecks::isCurrent).isPresent()),
                BuiltIns.GLOBALS.keySet().stream(),
                BuiltIns.CLASSES.keySet().stream(),
                Api.CLASSES.values().stream().filter(ApiClass::isGlobal).map(ApiClass::name),
                script.topLevelMembers().map(Access::name))
            .flatMap(names -> names);
    check
        .report(
            check.severity(name, !MemberChecks.areOpenEnded(check.model(), script)),
            name,
            Wording.code(name.getIdentifier())
                + " is not declared anywhere, so the script throws an error here.")
        .suggest(check.text(name), Spelling.nearest(name.getIdentifier(), candidates));
  }
}
