package dev.oxp.ide.structure;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.names.Occurrences;
import dev.oxp.ide.names.Symbol;
import dev.oxp.workspace.ai.AiMachine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A semantic token: a word that is coloured by what it means. */
public record Highlight(Span span, Kind kind, Mark mark) {
  public enum Kind {
    KEY,
    METHOD,
    MESSAGE,
    STATE,
    THING,
    CONSTANT,
    TEXT_KEY,
    KEYWORD
  }

  public enum Mark {
    NONE,
    DEFINITION,
    DEPRECATED
  }

  /** The highlights in order. Each is on one line, and none overlaps another. */
  public static List<Highlight> in(FileView view) {
    if (view.root().isEmpty()) {
      return List.of();
    }
    List<Highlight> all = new ArrayList<>();
    Occurrences.in(view)
        .forEach(
            name ->
                kindOf(name.symbol())
                    .ifPresent(
                        kind ->
                            all.add(
                                new Highlight(
                                    name.span(),
                                    kind,
                                    name.defines() ? Mark.DEFINITION : Mark.NONE))));
    view.binding()
        .fields()
        .forEach(
            field ->
                all.add(
                    new Highlight(
                        inside(field.entry().getKey()),
                        Kind.KEY,
                        mark(field.key().deprecated().or(field.key()::ignored)))));
    AiMachine machine = AiMachine.of(view.file());
    machine.states().values().stream()
        .flatMap(state -> state.handlers().stream())
        .forEach(
            handler -> all.add(new Highlight(inside(handler.getKey()), Kind.MESSAGE, Mark.NONE)));
    machine
        .steps()
        .forEach(
            step ->
                step.method()
                    .ifPresent(
                        method ->
                            all.add(
                                new Highlight(
                                    step.action().span(step.action().method()),
                                    Kind.METHOD,
                                    mark(method.deprecated())))));
    StoryStructure.words(view).forEach(all::add);
    all.sort(Comparator.comparingInt(highlight -> highlight.span.start()));
    List<Highlight> kept = new ArrayList<>();
    int end = 0;
    for (Highlight highlight : all) {
      Span span = highlight.span;
      if (span.start() >= end
          && span.start() < span.end()
          && view.source().onOneLine(span.start(), span.end())) {
        kept.add(highlight);
        end = span.end();
      }
    }
    return kept;
  }

  private static Optional<Kind> kindOf(Symbol symbol) {
    if (symbol instanceof Symbol.StoryPart part) {
      return Optional.of(
          switch (part.kind()) {
            case STAGE_NAME, ENDING_NAME -> Kind.STATE;
            case SHIP_NAME -> Kind.THING;
            default -> Kind.TEXT_KEY;
          });
    } else if (symbol instanceof Symbol.Named named) {
      return named.namespace().isFile()
          ? Optional.empty()
          : Optional.of(
              switch (named.namespace()) {
                case SHIP, CHARACTER, EFFECT -> Kind.THING;
                case DESCRIPTION, MISSIONTEXT -> Kind.TEXT_KEY;
                default -> Kind.CONSTANT;
              });
    }
    return symbol instanceof Symbol.File || symbol instanceof Symbol.Shared
        ? Optional.empty()
        : Optional.of(
            symbol instanceof Symbol.State
                ? Kind.STATE
                : symbol instanceof Symbol.Member ? Kind.METHOD : Kind.THING);
  }

  private static Mark mark(Optional<String> advice) {
    return advice.isPresent() ? Mark.DEPRECATED : Mark.NONE;
  }

  private static Span inside(Value key) {
    return key instanceof Text text ? text.span(text.whole()) : key.span();
  }
}
