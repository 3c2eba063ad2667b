package dev.oxp.workspace.stories;

import dev.oxp.dsl.story.Phrase;
import dev.oxp.galaxy.market.Commodity;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.schema.GameData;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The commodities that a story can name, with what each is measured in. */
public final class StoryCommodities {
  /** In the order of {@code quantity_unit} in trade-goods.plist. */
  public enum Unit {
    TON("t", 1),
    KILOGRAM("kg", 1e-3),
    GRAM("g", 1e-6);

    private final String symbol;
    private final double tons;

    Unit(String symbol, double tons) {
      this.symbol = symbol;
      this.tons = tons;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    public double tons() {
      return tons;
    }

    /** The unit that a phrase such as {@code 5 tons of food} is written in. */
    public static Unit of(Phrase cargo) {
      return Stream.of(values())
          .filter(unit -> cargo.has(unit.word()) || cargo.has(unit.word() + "s"))
          .findFirst()
          .orElse(TON);
    }
  }

  private StoryCommodities() {}

  /** By key. The name that the market shows means nothing to a script. */
  public static Map<String, Unit> of(Workspace workspace) {
    Map<String, Unit> units = new LinkedHashMap<>();
    for (Commodity good : Commodity.values()) {
      Stream.of(Unit.values())
          .filter(unit -> unit.symbol.equals(good.unit()))
          .forEach(unit -> units.put(good.key(), unit));
    }
    workspace.packs().stream()
        .flatMap(pack -> pack.entries("trade-goods.plist"))
        .map(Pack.Declared::entry)
        .forEach(
            good -> {
              int old = List.of(Unit.values()).indexOf(units.getOrDefault(good.name(), Unit.TON));
              int index = GameData.of(good.getValue()).integer("quantity_unit", old);
              units.put(
                  good.name(), index == 1 ? Unit.KILOGRAM : index == 2 ? Unit.GRAM : Unit.TON);
            });
    return units;
  }
}
