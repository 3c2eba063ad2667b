package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.MemberLookup;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.symbols.Slips;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ObjectProperty;

@RulePage(
    summary =
        "A property is read and never set, or set and never read, beside one with nearly the same"
            + " name.",
    why =
        """
        Reading a property that nothing sets gives `undefined` without a word, and using a member of
        that throws a TypeError. This covers the script's own objects, and values of which nothing is
        known. A name that stands in any plist of the pack is left alone.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$fill = function (screen) {
          screen.choices.YES = "Yes";
          screen.coices.NO = "No";
        };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$fill = function (screen) {
          screen.choices.YES = "Yes";
          screen.choices.NO = "No";
        };
        """)
public final class MisspeltProperty implements Rule {
  @Override
  public boolean isFallback() {
    return true;
  }

  @Override
  public void checkScript(ScriptCheck check) {
    Set<String> reported = new HashSet<>();
    for (Access access : check.script().accesses()) {
      InferredType owner = check.type(access.target());
      if (access.use() == Use.WRITE) {
        checkSet(check, owner, access.name(), access.label(), reported);
      } else if (isOwnOrUnknown(owner)) {
        checkRead(check, access, owner, reported);
      }
    }
    for (ObjectLiteral literal : check.script().nodes(ObjectLiteral.class).toList()) {
      Ast.properties(literal)
          .forEach(
              (name, field) ->
                  checkSet(check, check.type(literal), name, field.getKey(), reported));
    }
  }

  /** The members of scripts, of lists and of the game's objects have rules of their own. */
  private static boolean isOwnOrUnknown(InferredType owner) {
    return owner.has(Basic.UNKNOWN)
        || owner.all(ObjectShape.class).anyMatch(shape -> !shape.isScript() && !shape.isArray())
        || owner
            .apiClass()
            .filter(
                type ->
                    type.isOpen()
                        && type.keys().isEmpty()
                        && type.library().isEmpty()
                        && !type.name().equals("Manifest"))
            .isPresent();
  }

  private static void checkRead(
      ScriptCheck check, Access access, InferredType owner, Set<String> reported) {
    String name = access.name();
    boolean isClosed =
        owner.isKnown()
            && owner.present().stream().noneMatch(each -> MemberLookup.mayHave(each, name));
    boolean isNowhere = !check.scripts().defines(name) && !MemberChecks.TABLED.contains(name);
    if (!isClosed && !isNowhere) {
      return;
    }
    Optional<String> meant =
        Slips.meant(name, owner.all(ObjectShape.class).flatMap(ObjectShape::names))
            .or(
                () ->
                    isNowhere
                        ? Slips.meant(
                            name,
                            usedBeside(check, access)
                                .filter(
                                    other ->
                                        access.use().needsAValue()
                                            || Slips.isSureSlip(name, other)))
                        : Optional.empty())
            .or(
                () ->
                    isNowhere
                        ? KnownWords.of(check.file()).slips(name).findFirst()
                        : Optional.empty());
    boolean isLacking =
        isClosed && isNowhere && owner.isSure() && MemberChecks.isNeeded(check.script(), access);
    if ((meant.isPresent() || isLacking)
        && check.model().members(access).isEmpty()
        && (isClosed || !check.file().mentions(name, file -> !file.isScript()))
        && reported.add(name)) {
      check
          .warning(
              access.label(),
              "Nothing "
                  + (isNowhere ? "defines a property " : "gives this object a property ")
                  + Wording.code(name)
                  + ", so "
                  + MemberChecks.effect(access)
                  + ".")
          .suggest(check.text(access.label()), meant);
    }
  }

  /** The real names that the same variable is used with. */
  private static Stream<String> usedBeside(ScriptCheck check, Access access) {
    return check.script().scopes().variable(access.target()).stream()
        .flatMap(variable -> variable.uses().stream())
        .flatMap(use -> Access.of(use.getParent()).stream())
        .map(Access::name)
        .filter(name -> check.scripts().defines(name) || MemberChecks.TABLED.contains(name));
  }

  private static void checkSet(
      ScriptCheck check, InferredType owner, String name, AstNode label, Set<String> reported) {
    if (!(owner.has(Basic.UNKNOWN)
            || owner.isInstanceOf("Script")
            || owner.all(ObjectShape.class).findAny().isPresent())
        || MemberChecks.TABLED.contains(name)
        || reported.contains(name)
        || check.scripts().reads(name)
        || !check.script().scopes().free(name).isEmpty()) {
      return;
    }
    // If the other name is never set, the mistake is reported where that is read.
    Optional<String> meant =
        owner
            .all(ObjectShape.class)
            .flatMap(ObjectShape::names)
            .filter(other -> Slips.isSureSlip(name, other) && check.scripts().reads(other))
            .findFirst()
            .or(() -> KnownWords.of(check.file()).meantMember(name))
            .filter(
                other ->
                    MemberChecks.TABLED.contains(other)
                        ? !owner.script().isPresent() && !Api.isHandler(name)
                        : check.scripts().defines(other))
            .filter(
                other ->
                    owner
                        .all(ObjectShape.class)
                        .noneMatch(shape -> isSetBeside(shape, label, other)));
    if (meant.isPresent()
        && !check.file().mentions(name, file -> !file.isScript())
        && !isJudgedElsewhere(check, label)
        && reported.add(name)) {
      check
          .warning(label, "Nothing reads " + Wording.code(name) + ", so setting it has no effect.")
          .suggest(check.text(label), meant);
    }
  }

  /** Two keys of one literal are two names on purpose. */
  private static boolean isSetBeside(ObjectShape shape, AstNode label, String other) {
    return label.getParent() instanceof ObjectProperty field
        && shape
            .settings(other)
            .anyMatch(setting -> setting.label().getParent().getParent().equals(field.getParent()));
  }

  private static boolean isJudgedElsewhere(ScriptCheck check, AstNode label) {
    Span span = Ast.span(label);
    return check.file().binding().blocks().stream()
            .flatMap(block -> block.dictionary().getEntries().stream())
            .anyMatch(entry -> entry.getKey().span().equals(span))
        || check.file().names().in(check.script().file()).stream()
            .anyMatch(site -> site.span().equals(span));
  }
}
