package dev.oxp.validators.scripts;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiType;
import dev.oxp.workspace.api.ApiType.Plain;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.inference.Alternative;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.Alternative.Literal;
import dev.oxp.workspace.inference.Alternative.Named;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.InferredType.Confidence;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.inference.TypeNames;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Use;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;

@RulePage(
    summary = "A script gives the game a value of a type that it cannot use.",
    why =
        """
        Most of the game's functions throw an error for an argument of the wrong type. A function that is called
        where the game wants the function itself runs at once, and the game gets only its result.
        """,
    wrong =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.$tick = function () { log(this.name, "tick"); };
        this.startUp = function () {
          this.$timer = new Timer(this, this.$tick(), 1);
        };
        """,
    right =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.$tick = function () { log(this.name, "tick"); };
        this.startUp = function () {
          this.$timer = new Timer(this, this.$tick, 1);
        };
        """)
public final class WrongArgumentType implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    Set<AstNode> seen = new HashSet<>();
    for (FunctionCall call : check.script().nodes(FunctionCall.class).toList()) {
      ApiMember method =
          check.model().signature(call).filter(each -> !BuiltIns.isBuiltIn(each)).orElse(null);
      if (method != null && check.type(call.getTarget()).confidence() != Confidence.GUESS) {
        for (int i = 0; i < call.getArguments().size(); i++) {
          AstNode argument = call.getArguments().get(i);
          method
              .parameter(i)
              .ifPresent(
                  parameter ->
                      check(
                          check,
                          argument,
                          parameter.type(),
                          Wording.code(method.name())
                              + " takes %s as its "
                              + Wording.code(parameter.name()),
                          !parameter.optional()
                              && !method.fields().flag("warnsOnly")
                              && isNative(check, call),
                          seen));
        }
      }
    }
    for (Access access : check.script().accesses()) {
      AstNode value = Ast.assigned(access.node()).orElse(null);
      List<ApiMember> members = value == null ? List.of() : check.model().members(access);
      if (value != null
          && !members.isEmpty()
          && check.type(access.target()).confidence() != Confidence.GUESS
          && members.stream()
              .allMatch(
                  member ->
                      !member.isMethod()
                          && !member.isReadOnly()
                          && !BuiltIns.isBuiltIn(member)
                          && member.accepts().equals(members.get(0).accepts()))) {
        check(
            check,
            value,
            members.get(0).accepts(),
            Wording.code(access.name()) + " takes %s",
            false,
            seen);
      }
    }
  }

  private static boolean isNative(ScriptCheck check, FunctionCall call) {
    return check.type(call.getTarget()).isSure()
        && Access.of(call.getTarget())
            .flatMap(method -> check.type(method.target()).apiClass())
            .filter(ApiClass::isWrittenAsScript)
            .isEmpty();
  }

  private static void check(
      ScriptCheck check,
      AstNode value,
      ApiType expected,
      String takes,
      boolean isFatal,
      Set<AstNode> seen) {
    InferredType type = check.type(value);
    if (!check.model().scriptOf(value).equals(check.script()) || !seen.add(value)) {
      return;
    }
    boolean isCall = Ast.bare(value) instanceof FunctionCall;
    boolean wantsFunction = expected.allows(Plain.FUNCTION) && !expected.allows(Plain.STRING);
    boolean givesNothing =
        isCall && wantsFunction && type.isOnlyAbsent() && type.has(Basic.UNDEFINED);
    boolean isWrong =
        type.isAlways(each -> expected.options().stream().noneMatch(option -> fits(each, option)))
            && (!MemberChecks.isPlaceholder(type) || (wantsFunction && isCall));
    if ((givesNothing || isWrong) && !isJudgedAsAValue(check, value)) {
      boolean isStrict = expected.options().stream().allMatch(WrongArgumentType::isRefusedIfWrong);
      check.report(
          check.severity(value, isFatal && isStrict && type.isSure(), false),
          value,
          takes.formatted(describe(expected))
              + ", but this "
              + (givesNothing ? "gives nothing" : "is " + TypeNames.describe(type))
              + "."
              + (wantsFunction && isCall
                  ? " Leave off the brackets, so that the game can call it later."
                  : type.is("function") ? " Add `()` to call it." : ""));
    } else if (!givesNothing && !isWrong) {
      expected.options().forEach(option -> checkParts(check, type, option, seen));
    }
  }

  private static void checkParts(
      ScriptCheck check, InferredType value, ApiType.Option expected, Set<AstNode> seen) {
    for (ObjectShape shape : value.all(ObjectShape.class).toList()) {
      if (expected instanceof ApiType.ListOf list && shape.isArray()) {
        checkParts(check, shape.items(), list.item(), seen);
      } else if (expected instanceof ApiType.InstanceOf record
          && record.type().isRecord()
          && !shape.isScript()) {
        for (String name : shape.names().toList()) {
          record
              .type()
              .member(name)
              .ifPresent(
                  field ->
                      shape
                          .settings(name)
                          .filter(setting -> Use.of(setting.label().getParent()) != Use.UPDATE)
                          .toList()
                          .forEach(setting -> checkField(check, field, setting.value(), seen)));
        }
      }
    }
  }

  private static void checkField(
      ScriptCheck check, ApiMember field, AstNode value, Set<AstNode> seen) {
    boolean isListForKeys =
        field.fields().string("keys").isPresent()
            && check
                .type(value)
                .isAlways(each -> each instanceof ObjectShape shape && shape.isArray());
    if (!isListForKeys) {
      check(check, value, field.accepts(), Wording.code(field.name()) + " takes %s", false, seen);
    } else if (check.model().scriptOf(value).equals(check.script()) && seen.add(value)) {
      check.warning(
          value,
          Wording.code(field.name())
              + " takes an object with a key for each, such as `{ YES: \"Yes\" }`. With a list, the"
              + " call throws.");
    }
  }

  /** What is written out is checked as a value in a plist is, by {@code wrong-type}. */
  private static boolean isJudgedAsAValue(ScriptCheck check, AstNode value) {
    Span span = Ast.span(check.model().definition(value));
    return check.file().binding().misfits().stream()
        .anyMatch(
            slot ->
                slot.value().span().equals(span) || slot.value().span().equals(Ast.span(value)));
  }

  private static boolean isRefusedIfWrong(ApiType.Option expected) {
    return expected == Plain.FUNCTION
        || expected == Plain.NULL
        || expected == Plain.VECTOR_LIKE
        || expected == Plain.QUATERNION_LIKE
        || (expected instanceof ApiType.InstanceOf instance && !instance.type().isRecord());
  }

  /** The game turns what it can into the type that it wants. */
  private static boolean fits(Alternative value, ApiType.Option expected) {
    boolean isList = value instanceof ObjectShape shape && shape.isArray();
    if (expected instanceof ApiType.InstanceOf instance) {
      ApiClass type = instance.type();
      return type.isRecord()
          ? value.isObject() && !value.category().equals("function")
          : value instanceof Instance given
              ? given.type().isKindOf(type) || type.isKindOf(given.type())
              : value instanceof ObjectShape shape
                  && (shape.isScript() ? type.name().equals("Script") : type.isWrittenAsScript());
    } else if (expected instanceof ApiType.Name name) {
      boolean isOtherName =
          value instanceof Named given
              && given.kind().range().isPresent()
              && !given.kind().equals(name.kind());
      return !isOtherName
          && (name.kind().range().isPresent()
              ? fits(value, Plain.NUMBER)
              : !value.isObject() || isList);
    } else if (expected instanceof ApiType.ListOf) {
      return isList;
    }
    return switch ((Plain) expected) {
      case NULL, VOID -> false;
      case FUNCTION -> value.category().equals("function");
      case STRING, BOOLEAN -> !value.category().equals("function");
      case NUMBER ->
          isList
              || (value instanceof Instance given && BuiltIns.isBuiltIn(given.type()))
              || (!value.isObject() && !isAWord(value));
      case VECTOR_LIKE -> isList || isAny(value, "Vector3D", "Entity");
      case QUATERNION_LIKE -> isList || isAny(value, "Quaternion", "Entity");
      case OBJECT -> value.isObject();
      default -> true;
    };
  }

  private static boolean isAWord(Alternative value) {
    return value instanceof Literal word
        ? word.value() instanceof String text
            && Double.isNaN(org.mozilla.javascript.ScriptRuntime.toNumber(text))
        : ImpossibleComparisons.isAWord(value);
  }

  private static boolean isAny(Alternative value, String... classes) {
    return value instanceof Instance given
        && given.type().lineage().anyMatch(type -> Arrays.asList(classes).contains(type.name()));
  }

  private static String describe(ApiType type) {
    return type.options().stream()
        .filter(option -> option != Plain.NULL)
        .map(
            option ->
                option instanceof ApiType.Name name && !name.kind().id().isEmpty()
                    ? TypeNames.withArticle(name.kind().noun())
                    : option instanceof ApiType.ListOf
                        ? "a list"
                        : option instanceof ApiType.InstanceOf instance
                            ? instance.type().isRecord()
                                ? "an object"
                                : TypeNames.withArticle(Wording.code(instance.name()))
                            : option == Plain.VECTOR_LIKE
                                ? "a vector"
                                : option == Plain.QUATERNION_LIKE
                                    ? "a quaternion"
                                    : TypeNames.withArticle(option.toString()))
        .distinct()
        .collect(joining(" or "));
  }
}
