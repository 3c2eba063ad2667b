package dev.oxp.workspace.inference;

import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Hazard;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.Alternative.Literal;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.ast.AstNode;

/**
 * All that an expression may be. A rule speaks only of what holds for each alternative, so one that
 * is {@link Basic#UNKNOWN} silences it. The author's own members may always be undefined too, which
 * the type does not say.
 */
public final class InferredType {
  /** How far the alternatives can be trusted to be all that there are. */
  public enum Confidence {
    SURE,
    /** They are what the callers at hand pass, and another pack may pass more. */
    LIKELY,
    /** Only the name of a property says so. */
    GUESS
  }

  /** The type of code that never runs, and of a place that nothing has been put in yet. */
  static final InferredType NOTHING = new InferredType(new Alternative[0], null, Confidence.SURE);

  public static final InferredType UNKNOWN = of(Basic.UNKNOWN);
  static final InferredType UNDEFINED = of(Basic.UNDEFINED);
  static final InferredType BOOLEAN = of(Basic.BOOLEAN);
  static final InferredType NUMBER = of(Basic.NUMBER);
  static final InferredType STRING = of(Basic.STRING);

  /** Past so many on both sides, hashing is quicker than comparing each with each. */
  private static final int MANY = 12;

  /** An array, since types are looked through more than anything else is done. Never changed. */
  private final Alternative[] alternatives;

  private final @Nullable AstNode origin;
  private final Confidence confidence;

  private InferredType(
      Alternative[] alternatives, @Nullable AstNode origin, Confidence confidence) {
    this.alternatives = alternatives;
    this.origin = origin;
    this.confidence = confidence;
  }

  static InferredType of(Alternative only) {
    return new InferredType(new Alternative[] {only}, null, Confidence.SURE);
  }

  public List<Alternative> alternatives() {
    return Collections.unmodifiableList(Arrays.asList(alternatives));
  }

  /** The alternatives other than null and undefined. */
  public List<Alternative> present() {
    return withoutAbsent().alternatives();
  }

  /** The one expression that the value comes from, if it was stored on its way here. */
  public Optional<AstNode> origin() {
    return Optional.ofNullable(origin);
  }

  public Confidence confidence() {
    return confidence;
  }

  public boolean isSure() {
    return confidence == Confidence.SURE;
  }

  /** Whether it has a value, and each that it may have is known. */
  public boolean isKnown() {
    return !has(Basic.UNKNOWN) && !isOnlyAbsent();
  }

  public boolean has(Alternative alternative) {
    for (Alternative each : alternatives) {
      if (alternative.equals(each)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is known, and all that it may be, null and undefined apart, passes a test. */
  public boolean isAlways(Predicate<Alternative> test) {
    for (Alternative each : alternatives) {
      if (!each.isAbsent() && (each == Basic.UNKNOWN || !test.test(each))) {
        return false;
      }
    }
    return !isOnlyAbsent();
  }

  /** Whether it is always of one {@link Alternative#category}. */
  public boolean is(String category) {
    for (Alternative each : alternatives) {
      if (!each.isAbsent() && !each.category().equals(category)) {
        return false;
      }
    }
    return !isOnlyAbsent();
  }

  /** The one thing that it is when it is not null or undefined. */
  public <T extends Alternative> Optional<T> only(Class<T> kind) {
    Alternative found = null;
    for (Alternative each : alternatives) {
      if (!each.isAbsent()) {
        if (found != null || !kind.isInstance(each)) {
          return Optional.empty();
        }
        found = each;
      }
    }
    return Optional.ofNullable(kind.cast(found));
  }

  public <T extends Alternative> Stream<T> all(Class<T> kind) {
    for (Alternative each : alternatives) {
      if (kind.isInstance(each)) {
        return Arrays.stream(alternatives).filter(kind::isInstance).map(kind::cast);
      }
    }
    return Stream.empty();
  }

  /** The script whose object it is. */
  public Optional<Script> script() {
    return only(ObjectShape.class).filter(ObjectShape::isScript).map(ObjectShape::script);
  }

  /** The one function of the author's that it is. */
  public Optional<ScriptFunction> function() {
    return only(Alternative.class).map(Alternative::asFunction);
  }

  /** The most general class of the API that it is an object of. */
  public Optional<ApiClass> apiClass() {
    if (!isAlways(Instance.class::isInstance)) {
      return Optional.empty();
    }
    Optional<Instance> only = only(Instance.class);
    if (only.isPresent()) {
      return only.map(Instance::type);
    }
    List<ApiClass> classes = all(Instance.class).map(Instance::type).toList();
    return classes
        .get(0)
        .lineage()
        .filter(common -> classes.stream().allMatch(type -> type.isKindOf(common)))
        .findFirst();
  }

  public boolean isInstanceOf(String className) {
    for (Alternative each : alternatives) {
      if (!each.isAbsent()
          && !(each instanceof Instance of && of.type().name().equals(className))) {
        return false;
      }
    }
    return !isOnlyAbsent();
  }

  /** The string, double or boolean that it always is. */
  public Optional<Object> constant() {
    Object value = null;
    for (Alternative each : alternatives) {
      if (!(each instanceof Literal literal) || (value != null && !value.equals(literal.value()))) {
        return Optional.empty();
      }
      value = literal.value();
    }
    return Optional.ofNullable(value);
  }

  /** With {@link #get}, for the walkers' inner loops, which can spare no iterator. */
  int size() {
    return alternatives.length;
  }

  Alternative get(int index) {
    return alternatives[index];
  }

  public boolean hasHazard() {
    for (Alternative each : alternatives) {
      if (each instanceof Hazard) {
        return true;
      }
    }
    return false;
  }

  boolean hasNumberLiteral() {
    for (Alternative each : alternatives) {
      if (each instanceof Literal literal && literal.value() instanceof Double) {
        return true;
      }
    }
    return false;
  }

  boolean isEmpty() {
    return alternatives.length == 0;
  }

  public boolean isOnlyAbsent() {
    for (Alternative each : alternatives) {
      if (!each.isAbsent()) {
        return false;
      }
    }
    return true;
  }

  /** Either this or the other. It is this very object if the other adds nothing. */
  InferredType or(InferredType other) {
    if (other.isEmpty() || equals(other)) {
      return this;
    } else if (isEmpty()) {
      return other;
    }
    Alternative[] both = union(other.alternatives);
    AstNode common = Objects.equals(origin, other.origin) ? origin : null;
    Confidence weaker = confidence.compareTo(other.confidence) >= 0 ? confidence : other.confidence;
    return both.length == alternatives.length
            && Objects.equals(common, origin)
            && weaker == confidence
        ? this
        : new InferredType(both, common, weaker);
  }

  /** Most often one type has grown from the other, so that they start alike. */
  @SuppressWarnings("ReferenceEquality")
  private Alternative[] union(Alternative[] others) {
    int next = 0;
    for (int own = 0; own < alternatives.length && next < others.length; own++) {
      next += alternatives[own] == others[next] ? 1 : 0;
    }
    Set<Alternative> own =
        Math.min(alternatives.length, others.length - next) > MANY
            ? new HashSet<>(alternatives())
            : null;
    Alternative[] both = alternatives;
    int size = both.length;
    for (; next < others.length; next++) {
      if (own == null ? !has(others[next]) : !own.contains(others[next])) {
        both = size < both.length ? both : Arrays.copyOf(both, size + others.length - next);
        both[size++] = others[next];
      }
    }
    return size == both.length ? both : Arrays.copyOf(both, size);
  }

  InferredType or(Alternative other) {
    return or(of(other));
  }

  InferredType filter(Predicate<Alternative> keep) {
    Alternative[] kept = null;
    int size = 0;
    for (Alternative each : alternatives) {
      if (!keep.test(each)) {
        kept = kept == null ? alternatives.clone() : kept;
      } else if (kept != null) {
        kept[size++] = each;
      } else {
        size++;
      }
    }
    return kept == null ? this : new InferredType(Arrays.copyOf(kept, size), origin, confidence);
  }

  InferredType map(UnaryOperator<Alternative> change) {
    Set<Alternative> changed = new LinkedHashSet<>();
    for (Alternative each : alternatives) {
      changed.add(change.apply(each));
    }
    return new InferredType(changed.toArray(new Alternative[0]), origin, confidence);
  }

  InferredType withoutAbsent() {
    return filter(each -> !each.isAbsent());
  }

  InferredType withoutHazards() {
    return hasHazard() ? filter(each -> !(each instanceof Hazard)) : this;
  }

  /** The same, no surer than this. */
  InferredType atMost(Confidence limit) {
    return limit.compareTo(confidence) <= 0 || isEmpty()
        ? this
        : new InferredType(alternatives, origin, limit);
  }

  /** The same as it is stored, remembering the expression that first gave it. */
  InferredType from(AstNode expression) {
    return origin != null || isEmpty()
        ? this
        : new InferredType(alternatives, Ast.bare(expression), confidence);
  }

  InferredType withoutOrigin() {
    return origin == null ? this : new InferredType(alternatives, null, confidence);
  }

  @Override
  public String toString() {
    return TypeNames.spell(this);
  }
}
