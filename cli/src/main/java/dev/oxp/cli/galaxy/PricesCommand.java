package dev.oxp.cli.galaxy;

import dev.oxp.cli.options.FormatOption;
import dev.oxp.galaxy.Economy;
import dev.oxp.galaxy.RuleSet;
import dev.oxp.galaxy.market.Markets;
import dev.oxp.workspace.systems.InvalidInputException;
import dev.oxp.workspace.systems.Planet;
import dev.oxp.workspace.systems.SystemLookup;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "prices",
    description = "Show the profit on each good between two markets, or the prices in one.",
    footer = {
      "%nA market is a PLANET, avg for all economies, or one of: rich-ind, avg-ind,%npoor-ind,"
          + " mainly-ind, mainly-agri, rich-agri, avg-agri, poor-agri.",
      GalaxyCommand.SPECS
    })
final class PricesCommand extends GalaxySubcommand {
  enum Sort {
    MIN,
    MAX,
    AVG
  }

  @Mixin private GalaxyOption galaxy;

  @Option(
      names = {"-s", "--sort"},
      paramLabel = "SORT",
      description = "Put the highest min, max or avg first.")
  private @Nullable Sort sort;

  @Option(
      names = "--fluctuation",
      paramLabel = "BYTE",
      description = "With --classic and FROM alone: the exact market for this byte, 0 to 255.")
  private @Nullable Integer fluctuation;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FROM",
      description = "Where to buy (default: poor-agri, and then TO is rich-ind).")
  private @Nullable String from;

  @Parameters(index = "1", arity = "0..1", paramLabel = "TO", description = "Where to sell.")
  private @Nullable String to;

  private record Market(String name, List<Economy> economies) {}

  @Override
  void run(SystemLookup lookup, PrintWriter out) {
    RuleSet rules = galaxy.in(lookup).rules();
    Market buy = market(lookup, from == null ? Economy.POOR_AGRICULTURAL.token() : from);
    String destination = from == null ? Economy.RICH_INDUSTRIAL.token() : to;
    PriceTable table;
    if (fluctuation != null) {
      if (rules != RuleSet.CLASSIC
          || destination != null
          || buy.economies.size() > 1
          || fluctuation < 0
          || fluctuation > 255) {
        throw new GalaxyCommandException(
            "--fluctuation takes 0 to 255, and needs --classic and one planet or economy.");
      }
      table =
          PriceTable.ofOffers(
              "Market at " + buy.name, Markets.classic(buy.economies.get(0), fluctuation));
    } else if (destination == null) {
      table =
          PriceTable.ofRanges(
              "Prices at " + buy.name, good -> Markets.prices(rules, good, buy.economies));
    } else {
      Market sell = market(lookup, destination);
      table =
          PriceTable.ofRanges(
              "Profit from " + buy.name + " to " + sell.name,
              good ->
                  Markets.prices(rules, good, buy.economies)
                      .profitAt(Markets.prices(rules, good, sell.economies)));
    }
    if (sort != null) {
      table =
          table.highestFirst(fluctuation != null ? "price" : sort.name().toLowerCase(Locale.ROOT));
    }
    if (output.isJson()) {
      FormatOption.print(table.json(), out);
    } else {
      table.print(out);
    }
  }

  private Market market(SystemLookup lookup, String spec) {
    if (spec.equalsIgnoreCase("avg")) {
      return new Market("any economy", List.of(Economy.values()));
    }
    for (Economy economy : Economy.values()) {
      if (economy.token().equalsIgnoreCase(spec)) {
        return new Market(economy.token(), List.of(economy));
      }
    }
    try {
      Planet planet = lookup.planet(galaxy.in(lookup), spec);
      Economy economy = planet.system().economy();
      return new Market(planet.system().name() + " (" + economy.token() + ")", List.of(economy));
    } catch (InvalidInputException refusal) {
      throw new GalaxyCommandException(
          refusal.getMessage()
              + Stream.of(Economy.values())
                  .map(Economy::token)
                  .collect(
                      Collectors.joining(
                          ", ", System.lineSeparator() + "The economies are ", " and avg.")));
    }
  }
}
