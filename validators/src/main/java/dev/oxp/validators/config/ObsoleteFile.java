package dev.oxp.validators.config;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

@RulePage(
    summary = "A plist is one that only releases before 1.82 read.",
    why =
        """
        The game passes over demoships.plist, commodities.plist and illegal_goods.plist. This is
        advice, and is not given to a pack that also has the file that took its place.
        """,
    wrong =
        """
        //- Config/demoships.plist
        ("adder")
        """,
    right =
        """
        //- Config/shiplibrary.plist
        ({ ship = "adder"; })
        """)
public final class ObsoleteFile implements Rule {
  private record Successor(String file, String advice) {}

  private static final Map<String, Successor> SUCCESSORS =
      Map.of(
          "demoships.plist",
              new Successor("shiplibrary.plist", "List the ships in shiplibrary.plist."),
          "commodities.plist",
              new Successor(
                  "trade-goods.plist",
                  "Define goods in trade-goods.plist, and a station's prices in its"
                      + " `market_definition`."),
          "illegal_goods.plist",
              new Successor(
                  "trade-goods.plist",
                  "Set `legality_export` and `legality_import` in trade-goods.plist."));

  @Override
  public void checkPack(PackCheck check) {
    SUCCESSORS.forEach(
        (name, successor) -> {
          if (check.pack().plists(successor.file).findAny().isEmpty()) {
            Stream.of(name, "Config/" + name)
                .flatMap(path -> check.pack().fileInAnyCase(path).stream())
                .forEach(
                    file ->
                        check.report(
                            Optional.of(file),
                            Severity.INFO,
                            Span.START,
                            "No release from 1.82 on reads %s. %s"
                                .formatted(name, successor.advice)));
          }
        });
  }
}
