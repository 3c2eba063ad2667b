package dev.oxp.ide.hover;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Action;
import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Handler;
import dev.oxp.dsl.model.Ship;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.ide.Nodes;
import dev.oxp.ide.names.Navigation;
import dev.oxp.ide.names.Occurrence;
import dev.oxp.ide.names.Occurrences;
import dev.oxp.ide.names.Symbol;
import dev.oxp.ide.systems.SystemPlaces;
import dev.oxp.validators.values.Tuple;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.binding.SchemaBinding.Slot;
import dev.oxp.workspace.schema.AiVocabulary;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.ships.SubentityLine;
import dev.oxp.workspace.symbols.Symbols;
import dev.oxp.workspace.systems.Galaxies;
import dev.oxp.workspace.text.ExpandedText;
import dev.oxp.workspace.text.TextCode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The description of the text under the pointer, in Markdown. */
public record Hover(Span span, String text) {
  private static final List<String> AXES = List.of("w", "x", "y", "z");
  private static final int SAMPLES = 3;

  public static Optional<Hover> at(FileView view, int offset, TextSampler sampler) {
    Optional<Hover> usual = describe(view, offset, sampler);
    return LossNotes.at(view, offset)
        .map(
            loss ->
                usual
                    .map(it -> new Hover(it.span, MarkdownEscape.paragraphs(loss.text, it.text)))
                    .orElse(loss))
        .or(() -> usual);
  }

  private static Optional<Hover> describe(FileView view, int offset, TextSampler sampler) {
    if (view.root().isEmpty() && !view.file().isScript()) {
      return Optional.empty();
    }
    return Occurrences.at(view, offset)
        .flatMap(
            name ->
                ScriptHover.of(name)
                    .map(text -> new Hover(name.span(), text))
                    .or(() -> ofName(name, sampler)))
        .or(
            () ->
                SystemPlaces.in(view)
                    .filter(place -> place.span().touches(offset))
                    .findFirst()
                    .flatMap(
                        place ->
                            new SystemNotes(Galaxies.of(view.workspace()))
                                .of(place)
                                .map(text -> new Hover(place.span(), text))))
        .or(() -> StoryNotes.at(view, offset))
        .or(() -> ofAi(view, offset))
        .or(() -> ofRotation(view, offset))
        .or(
            () ->
                ExpandedText.in(view.workspace(), view.file()).stream()
                    .filter(
                        passage ->
                            passage.text().span().touches(offset)
                                && !TextCode.in(passage.value()).isEmpty())
                    .findFirst()
                    .map(
                        passage ->
                            new Hover(
                                passage.text().span(),
                                examples(sampler.samples(view, passage.text())))))
        .or(() -> view.file().isScript() ? Optional.empty() : ofKey(view, offset));
  }

  private static Optional<Hover> ofName(Occurrence occurrence, TextSampler sampler) {
    FileView view = occurrence.view();
    Symbol symbol = occurrence.symbol();
    List<Location> sources = Navigation.definitions(occurrence);
    boolean isGames =
        symbol instanceof Symbol.Named named && Symbols.isGames(named.namespace(), named.name());
    if (sources.isEmpty() && !isGames) {
      return Optional.empty();
    }
    String source =
        sources.isEmpty()
            ? "the game's"
            : "in "
                + MarkdownEscape.code(
                    sources.get(0).view().pack().name()
                        + "/"
                        + sources.get(0).view().file().path());
    return Optional.of(
        new Hover(
            occurrence.span(),
            MarkdownEscape.paragraphs(
                symbol.noun() + " " + MarkdownEscape.code(symbol.name()) + ", " + source,
                sources.isEmpty() ? "" : LossNotes.ofFile(view, symbol, sources.get(0).view()),
                about(view, symbol, sources, sampler))));
  }

  private static String about(
      FileView view, Symbol symbol, List<Location> sources, TextSampler sampler) {
    if (symbol instanceof Symbol.State state) {
      List<String> messages =
          Stream.ofNullable(AiMachine.of(state.ai()).states().get(state.name()))
              .flatMap(own -> own.handlers().stream())
              .map(handler -> MarkdownEscape.code(handler.name()))
              .toList();
      return messages.isEmpty()
          ? "It handles no message."
          : "It handles " + String.join(", ", messages) + ".";
    }
    if (symbol instanceof Symbol.StoryPart || symbol instanceof Symbol.Mission) {
      return sources.stream().limit(1).map(StoryNotes::ofDeclaration).collect(joining());
    }
    return !(symbol instanceof Symbol.Named named)
        ? ""
        : switch (named.namespace()) {
          case SHIP -> new ShipNotes(ShipRegistry.of(view.workspace())).of(named.name());
          case ROLE ->
              sources.isEmpty()
                  ? ""
                  : "Ships: "
                      + sources.stream()
                          .flatMap(source -> shipAt(source.view(), source.span().start()).stream())
                          .map(ship -> MarkdownEscape.code(ship.name()))
                          .distinct()
                          .collect(joining(", "));
          case DESCRIPTION, MISSIONTEXT ->
              sources.stream()
                  .limit(1)
                  .flatMap(
                      source ->
                          Nodes.innermost(source.view(), source.span().start())
                              .map(key -> ((Entry) key.eContainer()).getValue())
                              .map(text -> examples(sampler.samples(source.view(), text)))
                              .stream())
                  .collect(joining());
          default -> "";
        };
  }

  private static String examples(List<String> samples) {
    return samples.isEmpty()
        ? ""
        : samples.stream()
            .limit(SAMPLES)
            .map(text -> "> " + MarkdownEscape.text(text).replace("\n", "\n> "))
            .collect(joining("\n\n", "For example:\n\n", ""));
  }

  private static Optional<Hover> ofAi(FileView view, int offset) {
    Value node = Nodes.innermost(view, offset).orElse(null);
    if (node instanceof Action action) {
      return AiVocabulary.method(action.method().text())
          .map(
              method ->
                  new Hover(
                      action.span(action.method()),
                      MarkdownEscape.paragraphs(
                          MarkdownEscape.code(
                              (method.name() + " " + String.join(" ", AiNotes.parameters(method)))
                                  .strip()),
                          AiNotes.of(method))));
    }
    return node != null
            && node.eContainer() instanceof Handler handler
            && handler.getKey().equals(node)
        ? AiNotes.ofMessage(handler.name()).map(doc -> new Hover(node.span(), doc))
        : Optional.empty();
  }

  private static Optional<Hover> ofRotation(FileView view, int offset) {
    return view.binding().slots().stream()
        .filter(slot -> slot.value().span().touches(offset))
        .flatMap(
            slot -> {
              List<Double> numbers =
                  slot.type() == SimpleType.QUATERNION
                      ? Tuple.read(slot.value(), AXES).numbers()
                      : slot.type() == SimpleType.SUBENTITY_LINE
                              && SubentityLine.of((Text) slot.value()).shipKey().isPresent()
                          ? SubentityLine.of((Text) slot.value()).lastFour()
                          : List.of();
              return Rotation.describe(numbers)
                  .map(text -> new Hover(slot.value().span(), text))
                  .stream();
            })
        .findFirst();
  }

  /** Describes the key of an entry, of a plain value, or of a position in a row. */
  private static Optional<Hover> ofKey(FileView view, int offset) {
    Value node =
        Nodes.innermost(view, offset)
            .filter(value -> !(value instanceof Dictionary || value instanceof Array))
            .orElse(null);
    if (node == null) {
      return Optional.empty();
    }
    Optional<SchemaBinding.Field> field =
        view.binding().fields().stream()
            .filter(known -> known.entry().equals(node.eContainer()))
            .findFirst();
    String inherited =
        field
            .flatMap(
                own ->
                    shipAt(view, offset)
                        .filter(ship -> ship.getValue().equals(own.block().dictionary()))
                        .map(
                            ship ->
                                new ShipNotes(ShipRegistry.of(view.workspace()))
                                    .inherited(ship, own.key().name())))
            .orElse("");
    return field
        .map(SchemaBinding.Field::key)
        .or(
            () ->
                view.binding().slots().stream()
                    .filter(slot -> slot.value().equals(node) && !slot.key().doc().isEmpty())
                    .map(Slot::key)
                    .findFirst())
        .map(
            key ->
                new Hover(
                    node.span(),
                    MarkdownEscape.paragraphs(
                        MarkdownEscape.code(key.name()), KeyNotes.of(key), inherited)));
  }

  private static Optional<Ship> shipAt(FileView view, int offset) {
    return Nodes.at(view, offset).stream()
        .map(Value::eContainer)
        .filter(Ship.class::isInstance)
        .map(Ship.class::cast)
        .findFirst();
  }
}
