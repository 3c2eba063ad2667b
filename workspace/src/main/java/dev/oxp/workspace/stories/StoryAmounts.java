package dev.oxp.workspace.stories;

import dev.oxp.dsl.story.Phrase;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.DoubleStream;

/** What a story's amounts and lengths of time can come to, where the text alone says. */
public final class StoryAmounts {
  /** The least and the most that an amount can be. */
  public record Bounds(double least, double most) {
    Bounds plus(Bounds other) {
      return new Bounds(least + other.least, most + other.most);
    }

    Bounds times(Bounds other) {
      DoubleSummaryStatistics corners =
          DoubleStream.of(
                  least * other.least, least * other.most, most * other.least, most * other.most)
              .summaryStatistics();
      return new Bounds(corners.getMin(), corners.getMax());
    }
  }

  private static final Bounds MINUS_ONE = new Bounds(-1, -1);

  private StoryAmounts() {}

  /** Empty if it depends on a variable, the player or a route. */
  public static Optional<Bounds> of(Phrase amount) {
    return switch (amount.form()) {
      case NUMBER, DURATION -> Optional.of(new Bounds(amount.number(), amount.number()));
      case BETWEEN ->
          Optional.of(new Bounds(amount.get("lowest").number(), amount.get("highest").number()));
      case AMOUNT, TIME -> combine(amount, Bounds::plus);
      case TERM, PERIOD ->
          combine(amount, Bounds::times)
              .map(product -> amount.role().equals("less") ? product.times(MINUS_ONE) : product);
      default -> Optional.empty();
    };
  }

  /** The sum of those parts of a length of time that do not depend on a route. */
  static double leastSeconds(Phrase time) {
    return time.children().flatMap(term -> of(term).stream()).mapToDouble(Bounds::least).sum();
  }

  private static Optional<Bounds> combine(Phrase whole, BinaryOperator<Bounds> how) {
    return whole
        .children()
        .map(StoryAmounts::of)
        .reduce((one, other) -> one.flatMap(a -> other.map(b -> how.apply(a, b))))
        .orElseThrow();
  }
}
