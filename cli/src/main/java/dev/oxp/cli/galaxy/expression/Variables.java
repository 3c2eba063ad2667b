package dev.oxp.cli.galaxy.expression;

import dev.oxp.galaxy.StarSystem;
import dev.oxp.workspace.symbols.Spelling;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** What an expression can read. */
final class Variables {
  private static final Map<String, ToIntFunction<StarSystem>> NUMBERS =
      Map.of(
          "id", StarSystem::id,
          "x", system -> system.position().xTenths(),
          "y", system -> system.position().yTenths(),
          "economy", system -> system.economy().number(),
          "government", system -> system.government().number(),
          "techlevel", StarSystem::techLevel,
          "radius", StarSystem::radius,
          "productivity", StarSystem::productivity,
          "population", StarSystem::population);

  private static final Map<String, Function<StarSystem, String>> TEXTS =
      Map.of(
          "name",
          StarSystem::name,
          "inhabitants",
          StarSystem::inhabitants,
          "description",
          StarSystem::description);

  private Variables() {}

  static String nameIn(ExpressionToken token) {
    return token.text().replace("$", "");
  }

  static Term read(ExpressionToken token, Function<Term.Scope, StarSystem> whose) {
    ToIntFunction<StarSystem> number = NUMBERS.get(nameIn(token));
    if (number != null) {
      return new Term.Numeric(true, scope -> number.applyAsInt(whose.apply(scope)));
    }
    Function<StarSystem, String> text = TEXTS.get(nameIn(token));
    if (text != null) {
      return new Term.Text(whose.andThen(text));
    }
    List<String> names =
        Stream.concat(NUMBERS.keySet().stream(), TEXTS.keySet().stream()).sorted().toList();
    throw token.fault(
        "there is no variable `"
            + token.text()
            + "`. "
            + Spelling.nearestOrLonger(nameIn(token), names)
                .map(meant -> "Did you mean " + meant + "?")
                .orElse(
                    "Text needs quotes, and the variables are " + String.join(", ", names) + "."));
  }

  static Term distance() {
    return new Term.Numeric(
        false, scope -> scope.a().position().tenthsTo(scope.system().position()) / 10.0);
  }
}
