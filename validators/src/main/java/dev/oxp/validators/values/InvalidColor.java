package dev.oxp.validators.values;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.EntryRule;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.binding.SchemaBinding.Slot;
import dev.oxp.workspace.schema.Colour;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.symbols.Spelling;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

@RulePage(
    summary = "A colour is not one that the game can read.",
    why =
        """
        Write a name such as `redColor`, three or four numbers (from 0 to 1, or to 255), or a
        dictionary of `red`, `green` and `blue` or of `hue`, `saturation` and `brightness`.
        Otherwise the game uses its default.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; laser_color = "greenColour"; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; laser_color = "greenColor"; }; }
        """)
public final class InvalidColor implements EntryRule {
  private static final Set<String> NAMES = Colour.NAMED.keySet();
  private static final List<String> BY_HUE =
      List.of("hue", "saturation", "brightness", "value", "alpha", "opacity");
  private static final List<String> BY_CHANNEL =
      List.of("red", "green", "blue", "alpha", "opacity");

  @Override
  public void check(FileCheck file, SchemaBinding binding) {
    for (Slot slot : binding.slots(SimpleType.COLOR)) {
      if (slot.value() instanceof Dictionary dictionary) {
        checkParts(file, dictionary);
      } else if (slot.value() instanceof Array list) {
        checkList(file, list, slot.key().type() != SimpleType.COLOR);
      } else {
        checkString(file, slot.value());
      }
    }
  }

  private static void checkString(FileCheck file, Value value) {
    String text = Values.string(value).orElseThrow();
    if (Colour.of(text).isEmpty()) {
      file.warning(
              value.span(),
              Wording.code(text)
                  + " is neither a colour's name nor three numbers with spaces between, so the game"
                  + " ignores it.")
          .suggest(value, Spelling.nearestOrLonger(text, NAMES));
    }
  }

  private static void checkList(FileCheck file, Array list, boolean takesSeveral) {
    String joined =
        list.getItems().stream().map(item -> Values.string(item).orElse("?")).collect(joining(" "));
    if (takesSeveral && list.eContainer() instanceof Entry entry && entry.name().equals("color")) {
      file.warning(
          list.span(),
          "For a flasher the game reads a list as several colours, not as one, and this flasher"
              + " stays red. Write "
              + Wording.code('"' + joined + '"')
              + ".");
    } else if (Numerals.reals(joined, 3).numbers().size() < 3) {
      file.warning(
          list.span(), "A colour in a list is three or four numbers. The game ignores this one.");
    }
  }

  private static void checkParts(FileCheck file, Dictionary color) {
    List<String> read = color.entry("hue").isPresent() ? BY_HUE : BY_CHANNEL;
    for (Entry entry : color.getEntries()) {
      if (!read.contains(entry.name())) {
        file.warning(
                entry.getKey().span(),
                "The game ignores %s in this colour, where it reads %s."
                    .formatted(Wording.code(entry.name()), Wording.series(read, "and")))
            .suggest(
                entry.getKey(),
                Spelling.nearest(
                    entry.name(), Stream.concat(BY_HUE.stream(), BY_CHANNEL.stream())));
        return;
      }
    }
  }
}
