package dev.oxp.workspace.inference;

import com.google.common.base.Ascii;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Constructor;
import dev.oxp.workspace.inference.Alternative.Hazard;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.Alternative.Literal;
import dev.oxp.workspace.inference.Alternative.Method;
import dev.oxp.workspace.inference.InferredType.Confidence;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Comparison;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.UnaryExpression;

/** Works out what a test shows of the variables and members in it, for one of its outcomes. */
final class Narrowing {
  private final Walk walk;
  private final FlowState state;

  Narrowing(Walk walk, FlowState state) {
    this.walk = walk;
    this.state = state;
  }

  void by(AstNode condition, boolean holds) {
    AstNode node = Ast.bare(condition);
    Comparison comparison = Comparison.of(node).orElse(null);
    if (comparison != null) {
      byEquality(comparison, holds != comparison.isNegated());
    } else if (node instanceof Assignment assignment) {
      by(assignment.getLeft(), holds);
    } else if (node instanceof FunctionCall call) {
      byCall(call, holds);
    } else if (node.getType() == Token.INSTANCEOF && node instanceof InfixExpression test) {
      Optional<ApiClass> type =
          walk.known(test.getRight()).only(Constructor.class).map(Constructor::type);
      if (type.equals(Optional.of(BuiltIns.ARRAY))) {
        byBeingAList(test.getLeft(), holds);
      } else if (type.isPresent() && !BuiltIns.isBuiltIn(type.get())) {
        byClass(test.getLeft(), type.get(), holds);
      } else if (holds) {
        narrow(
            test.getLeft(),
            known ->
                known.filter(each -> each == Basic.UNKNOWN || each.isObject()).withoutHazards());
      }
    } else if (node.getType() == Token.IN && node instanceof InfixExpression test) {
      if (holds && test.getLeft() instanceof StringLiteral name) {
        byHaving(test.getRight(), name.getValue());
      }
    } else {
      narrow(node, type -> holds ? truthy(type) : falsy(type));
      Access.of(node).ifPresent(member -> byMember(member, holds));
    }
  }

  static InferredType truthy(InferredType type) {
    return type.filter(
        each -> !isNullish(each) && !(each instanceof Literal literal && !isTrue(literal)));
  }

  static InferredType falsy(InferredType type) {
    return type.filter(
        each -> !each.isObject() && !(each instanceof Literal literal && isTrue(literal)));
  }

  private static boolean isTrue(Literal literal) {
    return !List.of("", 0.0, false).contains(literal.value());
  }

  private static boolean isNullish(Alternative each) {
    return each.isAbsent() && !each.isObject();
  }

  private void byMember(Access member, boolean holds) {
    Optional<ApiClass> implied =
        Api.classNamed("Entity")
            .orElseThrow()
            .member(member.name())
            .flatMap(flag -> flag.fields().string("implies"))
            .flatMap(Api::classNamed);
    if (implied.isPresent() && !walk.program.scripts.defines(member.name())) {
      byClass(member.target(), implied.get(), holds);
    } else if (holds) {
      byHaving(member.target(), member.name());
    }
  }

  /** Of the values whose members the tables list in full, those without this one are ruled out. */
  private void byHaving(AstNode owner, String name) {
    narrow(
        owner,
        type ->
            type.filter(
                each ->
                    each instanceof Hazard hazard
                        ? hazard.situation().kind().flatMap(kind -> kind.member(name)).isPresent()
                        : !each.isAbsent()
                            && (walk.program.scripts.defines(name)
                                || (each instanceof ObjectShape shape && !shape.isArray())
                                || MemberLookup.mayHave(each, name))));
  }

  private void byClass(AstNode subject, ApiClass type, boolean holds) {
    Predicate<Alternative> isOfIt =
        each ->
            each instanceof Hazard hazard
                ? hazard.situation().kind().equals(Optional.of(type))
                : each instanceof Instance of && of.type().isKindOf(type);
    Predicate<Alternative> mayBe =
        each ->
            each == Basic.UNKNOWN
                || (each instanceof Instance of && !isOfIt.test(each) && type.isKindOf(of.type()));
    narrow(
        subject,
        known ->
            !holds
                ? known.filter(isOfIt.negate())
                : known
                    .filter(isOfIt.or(mayBe))
                    .withoutHazards()
                    .map(each -> mayBe.test(each) ? new Instance(type) : each)
                    .atMost(known.has(Basic.UNKNOWN) ? Confidence.LIKELY : Confidence.SURE));
  }

  private void byCall(FunctionCall call, boolean holds) {
    if (Ast.spells(call.getTarget(), "Array.isArray") && !call.getArguments().isEmpty()) {
      byBeingAList(call.getArguments().get(0), holds);
    } else if (!walk.known(call.getTarget()).isAlways(Method.class::isInstance)) {
      // The author's own test may tell anything about what it is given.
      call.getArguments().forEach(argument -> narrow(argument, InferredType::withoutHazards));
    }
  }

  private void byBeingAList(AstNode subject, boolean holds) {
    narrow(
        subject,
        type ->
            type.filter(
                each ->
                    each == Basic.UNKNOWN
                        || holds == (each instanceof ObjectShape shape && shape.isArray())));
  }

  void byEquality(Comparison comparison, boolean isEqual) {
    byOneSide(comparison, isEqual);
    byOneSide(comparison.flipped(), isEqual);
  }

  private void byOneSide(Comparison test, boolean isEqual) {
    AstNode subject =
        test.left() instanceof Assignment assignment ? assignment.getLeft() : test.left();
    InferredType other = walk.known(test.right());
    if (subject.getType() == Token.TYPEOF && subject instanceof UnaryExpression query) {
      other.constant().ifPresent(word -> byTypeOf(query.getOperand(), word.toString(), isEqual));
    } else if (Ast.isNothing(test.right())) {
      // The API's missing values are null, which a strict test for undefined lets through.
      boolean missesNull = test.isStrict() && test.right().getType() != Token.NULL;
      narrow(
          subject,
          type ->
              type.filter(
                  each ->
                      each == Basic.UNKNOWN
                          || isEqual == (missesNull ? each == Basic.UNDEFINED : isNullish(each))));
      if (!isEqual) {
        Access.of(subject).ifPresent(member -> byHaving(member.target(), member.name()));
      }
    } else if (other.constant().orElse(null) instanceof Boolean truth) {
      Access.of(subject)
          .filter(unused -> isEqual || truth || walk.known(subject).is("boolean"))
          .ifPresent(member -> byMember(member, isEqual == truth));
      narrow(
          subject,
          type ->
              type.filter(
                  each ->
                      isEqual
                          ? !isNullish(each)
                          : !(each instanceof Literal literal && literal.value().equals(truth))));
    } else if (isEqual && !other.has(Basic.UNDEFINED) && !other.isOnlyAbsent()) {
      narrow(subject, InferredType::withoutAbsent);
      Access.of(subject).ifPresent(member -> byHaving(member.target(), member.name()));
    } else if (!isEqual && other.constant().isPresent()) {
      Object excluded = other.constant().get();
      narrow(
          subject,
          type ->
              type.filter(
                  each -> !(each instanceof Literal literal && literal.value().equals(excluded))));
    }
  }

  private void byTypeOf(AstNode subject, String word, boolean holds) {
    Predicate<Alternative> matches =
        each -> (each.category().equals("null") ? "object" : each.category()).equals(word);
    Alternative ofUnknown =
        holds && List.of("string", "number", "boolean").contains(word)
            ? Basic.valueOf(Ascii.toUpperCase(word))
            : Basic.UNKNOWN;
    narrow(
        subject,
        type ->
            type.filter(each -> each == Basic.UNKNOWN || holds == matches.test(each))
                .map(each -> each == Basic.UNKNOWN ? ofUnknown : each));
    if (holds != word.equals("undefined")) {
      Access.of(subject).ifPresent(member -> byHaving(member.target(), member.name()));
    }
  }

  /** Changes what is known of a variable or a member; of any other expression, nothing. */
  void narrow(AstNode subject, UnaryOperator<InferredType> change) {
    AstNode node = Ast.bare(subject);
    int slot = walk.slot(node);
    if (slot >= 0) {
      state.set(slot, change.apply(state.variable(slot)));
      return;
    }
    String path = walk.path(node);
    if (path == null) {
      return;
    }
    InferredType before = Objects.requireNonNullElse(state.narrowed(path), walk.known(node));
    InferredType after = change.apply(before);
    // Any call may change a member, so that what it lacked a moment ago says nothing.
    if (!after.alternatives().equals(before.alternatives())
        && !(after.isOnlyAbsent() && !after.isEmpty())) {
      boolean isRefined = !after.present().equals(before.present());
      state.narrow(path, after.atMost(isRefined ? Confidence.LIKELY : Confidence.SURE));
    }
  }
}
