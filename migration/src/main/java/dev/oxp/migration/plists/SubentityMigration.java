package dev.oxp.migration.plists;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.PlistEdits;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.migration.kind.Todo;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.binding.SchemaBinding.Field;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.ships.SubentityLine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Subentities and flashers from strings to dictionaries, as the game translates them. */
public final class SubentityMigration implements Migration {
  @Override
  public String name() {
    return "subentities";
  }

  @Override
  public boolean isOfferedAt(PackFile file, Span lines) {
    return file.known().isPresent();
  }

  @Override
  public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    for (PackFile file : pack.files().stream().filter(PackFile::isPlist).toList()) {
      for (Field field : SchemaBinding.of(workspace, file).fields()) {
        if (field.key().name().equals("subentities")) {
          convert(workspace, file, field.entry(), proposal);
        }
      }
    }
  }

  private static void convert(
      Workspace workspace, PackFile file, Entry list, ProposedRewrites proposal) {
    ShipRegistry ships = ShipRegistry.of(workspace);
    Span whole = new Span(list.getKey().getOffset(), list.getValue().span().end());
    List<Edit> edits = new ArrayList<>();
    for (Value item : Values.items(list.getValue())) {
      if (item instanceof Text text) {
        SubentityLine line = SubentityLine.of(text);
        Optional<String> doubt = doubt(line, file, ships);
        if (doubt.isPresent()) {
          proposal.leave(file, whole, doubt.get());
        } else {
          edits.add(PlistEdits.of(file).replace(text, dictionary(line, ships)));
          if (!numbers(line).equals(line.words().stream().skip(1).map(Word::text).toList())) {
            String slip =
                "This is how the game read "
                    + Wording.code(text.getValue())
                    + ", which had a slip in a number.";
            edits.add(PlistEdits.of(file).annotate(text, Todo.text(slip)));
          }
        }
      }
    }
    if (!edits.isEmpty()) {
      proposal.edit(file, whole, "Write the subentities as dictionaries", edits);
    }
  }

  private static Optional<String> doubt(SubentityLine line, PackFile file, ShipRegistry ships) {
    String shown = Wording.code(line.words().stream().map(Word::text).collect(joining(" ")));
    if (!line.isComplete()) {
      return Optional.of(
          "The subentity "
              + shown
              + " is not a name and seven numbers. Mend it, and migrate again.");
    }
    return line.shipKey()
        .map(Word::text)
        .filter(
            key ->
                !file.is("effectdata.plist")
                    && ships.ship(key).filter(ResolvedShip::isComplete).isEmpty())
        .map(
            key ->
                "Whether the subentity %s is a turret depends on a ship that is not here. Supply its pack with `--with`."
                    .formatted(Wording.code(key)));
  }

  /** As they are written, or else as the game reads them. */
  private static List<String> numbers(SubentityLine line) {
    return line.words().stream()
        .skip(1)
        .map(Word::text)
        .map(
            word ->
                Numerals.reals(word, 1).isExactly(1) ? word : Numerals.format(Numerals.real(word)))
        .toList();
  }

  private static Map<String, Object> dictionary(SubentityLine line, ShipRegistry ships) {
    List<String> numbers = numbers(line);
    GameData read =
        SubentityLine.read(line.words().get(0).text() + " " + String.join(" ", numbers), ships);
    Map<String, Object> part = new LinkedHashMap<>();
    for (String key : List.of("type", "subentity_key")) {
      read.value(key).ifPresent(value -> part.put(key, value));
    }
    part.put("position", String.join(" ", numbers.subList(0, 3)));
    if (line.isFlasher()) {
      Stream.of("color", "frequency", "phase", "size")
          .forEach(key -> part.put(key, read.value(key).orElseThrow()));
      return part;
    }
    // The game takes four zeros for no turn in a string, but not in a dictionary.
    if (line.lastFour().stream().anyMatch(number -> number != 0)) {
      part.put("orientation", String.join(" ", numbers.subList(3, numbers.size())));
    }
    if (read.flag("is_dock")) {
      part.put("is_dock", true);
    }
    return part;
  }
}
