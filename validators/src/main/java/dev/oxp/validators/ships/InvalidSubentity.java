package dev.oxp.validators.ships;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.ValueUsage;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.binding.SchemaBinding.Block;
import dev.oxp.workspace.binding.SchemaBinding.Slot;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.ships.SubentityLine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@RulePage(
    summary = "A subentity cannot be built as written.",
    why =
        """
        The old notation is a key or `*FLASHER*` and exactly seven numbers. With any other count
        the game drops a flasher; for a part it drops the ship too, unless that sets `frangible`.
        A ship that is a part of itself makes the game build it without end.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; subentities = ("ballturret 0 5 0 1 0 0"); }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        {
          tug = {
            like_ship = "adder";
            subentities = ({ type = "ball_turret"; subentity_key = "ballturret"; position = (0, 5, 0); });
          };
        }
        """)
public final class InvalidSubentity implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Slot slot : file.binding().slots(SimpleType.SUBENTITY_LINE)) {
      checkLine(file, (Text) slot.value());
    }
    for (Block flasher : file.binding().blocks("flasher")) {
      flasher
          .dictionary()
          .value("size")
          .filter(size -> Values.number(size).equals(Optional.of(0.0)))
          .ifPresent(
              size -> file.warning(size.span(), "The game leaves out a flasher whose size is 0."));
    }
    for (WrittenShip ship : WrittenShip.in(file)) {
      checkContainment(file, ship);
    }
  }

  private static void checkLine(FileCheck file, Text text) {
    SubentityLine line = SubentityLine.of(text);
    if (!line.isComplete()) {
      file.report(
          ValueUsage.of(file, text) == ValueUsage.IN_USE ? Severity.ERROR : Severity.WARNING,
          text.span(),
          "A subentity in this notation has 8 parts, a key and seven numbers, but this has %d. The game drops it%s."
              .formatted(
                  line.words().size(),
                  line.isFlasher()
                      ? ""
                      : file.file().is("effectdata.plist")
                          ? ", and the effect too"
                          : ", and the ship too unless that sets `frangible`"));
      return;
    }
    InvalidExhaust.reportNonNumber(file, text, line.words().subList(1, SubentityLine.LENGTH));
    Word size = line.words().get(SubentityLine.LENGTH - 1);
    if (line.isFlasher()
        && line.lastFour().get(3) <= 0
        && Numerals.reals(size.text(), 1).isExactly(1)) {
      file.warning(text.span(size), "The game leaves out a flasher whose size is not above 0.");
    }
  }

  private static void checkContainment(FileCheck file, WrittenShip ship) {
    ShipRegistry registry = ShipRegistry.of(file.workspace());
    for (Value part : ship.body().value("subentities").map(Values::items).orElse(List.of())) {
      Set<String> seen = new HashSet<>();
      Deque<String> pending = new ArrayDeque<>(ResolvedShip.keyOf(part).stream().toList());
      while (!pending.isEmpty()) {
        ResolvedShip inner =
            registry.ship(pending.pop()).filter(found -> seen.add(found.key())).orElse(null);
        if (inner == null || inner.isTemplate()) {
          continue;
        }
        if (inner.value("subentities").equals(ship.body().value("subentities"))) {
          file.error(
              part.span(),
              "%s has these same subentities, so it is a part of itself, and the game crashes building it."
                  .formatted(Wording.code(inner.key())));
          return;
        }
        inner.subentityKeys().forEach(pending::add);
      }
    }
  }
}
