package dev.oxp.ide.structure;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.syntax.FileSyntax;
import dev.oxp.workspace.binding.SchemaBinding.Slot;
import dev.oxp.workspace.schema.Colour;
import dev.oxp.workspace.schema.SimpleType;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A colour, and where it is written. */
public record ColourSwatch(Span span, Colour colour) {
  private static final double STEPS = 1000;

  /** A way to write a colour: its label in the editor, and its text in the file. */
  public record Spelling(String label, String text) {}

  public static List<ColourSwatch> in(FileView view) {
    if (view.root().isEmpty() && !view.file().isScript()) {
      return List.of();
    }
    return view.binding().slots(SimpleType.COLOR).stream()
        .map(Slot::value)
        .filter(value -> Values.items(value).stream().noneMatch(Value::isGuessed))
        .flatMap(
            value ->
                Colour.of(value).map(colour -> new ColourSwatch(value.span(), colour)).stream())
        .distinct()
        .toList();
  }

  /** The ways to write it. All are strings, since not every key takes a colour as a list. */
  public List<Spelling> spellings(FileView view) {
    Stream<Double> channels =
        Stream.of(colour.red(), colour.green(), colour.blue(), colour.alpha())
            .limit(colour.alpha() < 1 ? 4 : 3);
    String numbers =
        channels
            .map(channel -> Numerals.format(Math.round(channel * STEPS) / STEPS))
            .collect(joining(" "));
    Stream<String> names =
        Colour.NAMED.entrySet().stream()
            .filter(
                named ->
                    named.getValue().hex().equals(colour.hex())
                        && named.getValue().alpha() == colour.alpha())
            .map(Map.Entry::getKey);
    boolean isInsideTags =
        view.file().text().startsWith(">", span.start() - 1)
            && !view.file().text().startsWith("<", span.start());
    return Stream.concat(names, Stream.of(numbers))
        .map(
            label ->
                new Spelling(
                    label, isInsideTags ? label : FileSyntax.of(view.file()).string(label)))
        .toList();
  }
}
