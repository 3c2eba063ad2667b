package dev.oxp.validators.config;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Facts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

@RulePage(
    summary = "One of the game's commodities has another name, which a new game cannot find.",
    why =
        """
        The saved games that the standard and strict starts and the tutorial begin from list their
        cargo and market by English name, as do games saved by 1.80 or earlier. For each commodity
        with another name, the game logs that it could not be loaded. A new commander's hold is empty
        anyway, but an old saved game loses that cargo. This is advice, since a translation cannot
        avoid the names. For a clean log, it can bring its own `Scenarios/oolite-standard.oolite-save`
        that lists the commodities by key.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { "commodity-name food" = "Vivres"; }
        """,
    right =
        """
        //- Config/descriptions.plist
        { "commodity-name food" = "Food"; }
        """)
public final class RenamedCommodity implements Rule {
  private static final String PREFIX = "commodity-name ";

  @Override
  public void checkFile(FileCheck file) {
    List<Value> names = new ArrayList<>();
    for (Entry entry : entries(file, "descriptions.plist")) {
      if (entry.name().startsWith(PREFIX)
          && isRenamed(file, entry.name().substring(PREFIX.length()), entry.getValue())) {
        names.add(entry.getValue());
      }
    }
    for (Entry good : entries(file, "trade-goods.plist")) {
      Values.dictionary(good.getValue())
          .flatMap(body -> body.value("name"))
          .filter(name -> isRenamed(file, good.name(), name))
          .ifPresent(names::add);
    }
    if (!names.isEmpty()
        && file.pack().fileInAnyCase("Scenarios/oolite-standard.oolite-save").isEmpty()) {
      file.info(
          names.get(0).span(),
          "A new game lists its cargo and market by English name, so it logs that it cannot load the %s renamed here. A game saved by 1.80 or earlier loses that cargo."
              .formatted(names.size() == 1 ? "commodity" : names.size() + " commodities"));
    }
  }

  private static List<Entry> entries(FileCheck file, String plist) {
    return file.as(plist).<List<Entry>>map(Dictionary::getEntries).orElse(List.of());
  }

  /** A name with a key in brackets may expand to the English one. */
  private static boolean isRenamed(FileCheck file, String key, Value name) {
    return Values.string(name)
        .filter(written -> !written.contains("["))
        .flatMap(written -> englishName(file, key).filter(english -> !english.equals(written)))
        .isPresent();
  }

  /** The table holds both keys and names, as in {@code gem_stones} and {@code Gem-Stones}. */
  private static Optional<String> englishName(FileCheck file, String key) {
    return Facts.names(Facts.Table.COMMODITIES, file.workspace().game().release())
        .filter(
            name ->
                !name.equals(key)
                    && name.toLowerCase(Locale.ROOT).replaceAll("\\W", "_").equals(key))
        .findFirst();
  }
}
