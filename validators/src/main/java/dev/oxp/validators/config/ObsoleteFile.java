package dev.oxp.validators.config;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Version;
import java.util.Map;
import java.util.Optional;

@RulePage(
    summary = "A plist is one that only earlier releases read.",
    why =
        """
        The game passes over demoships.plist, commodities.plist and illegal_goods.plist, and from 1.92
        over keyconfig.plist. This is advice, and is not given to a pack that also has the file that took its place.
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
  private record Successor(String since, String file, String advice) {}

  private static final Map<String, Successor> SUCCESSORS =
      Map.of(
          "keyconfig.plist",
          new Successor(
              "1.92",
              "keyconfig2.plist",
              "Its keys have no effect there. Set them in keyconfig2.plist."),
          "demoships.plist",
          new Successor("1.82", "shiplibrary.plist", "List the ships in shiplibrary.plist."),
          "commodities.plist",
          new Successor(
              "1.82",
              "trade-goods.plist",
              "Define goods in trade-goods.plist, and a station's prices in its"
                  + " `market_definition`."),
          "illegal_goods.plist",
          new Successor(
              "1.82",
              "trade-goods.plist",
              "Set `legality_export` and `legality_import` in trade-goods.plist."));

  @Override
  public void checkPack(PackCheck check) {
    SUCCESSORS.forEach(
        (name, successor) -> {
          if (check.pack().plists(successor.file).findAny().isEmpty()
              && !Version.of(successor.since).isAfter(check.workspace().game().version())) {
            check
                .pack()
                .configFiles(name)
                .forEach(
                    file ->
                        check.report(
                            Optional.of(file),
                            Severity.INFO,
                            Span.START,
                            "No release from %s on reads %s. %s"
                                .formatted(successor.since, name, successor.advice)));
          }
        });
  }
}
