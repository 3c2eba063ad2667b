package dev.oxp.workspace.legacy;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Facts.Table;
import dev.oxp.workspace.schema.AiVocabulary;
import dev.oxp.workspace.symbols.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One command of a legacy script.
 *
 * @param words its name and then its argument; never empty
 * @param allowsAiMethods whether it runs for a ship or a character, where those are permitted too
 */
public record LegacyCommand(Text text, List<Word> words, boolean allowsAiMethods)
    implements LegacyStatement {
  /** A part of the argument, and what it should be. */
  public record Given(Word word, LegacyParameter parameter) {}

  @Override
  public Text source() {
    return text;
  }

  public Word name() {
    return words.get(0);
  }

  public List<Word> arguments() {
    return words.subList(1, words.size());
  }

  /** What it takes; empty if the whitelist refuses it. */
  public Optional<LegacySignature> signature() {
    return method().map(LegacySignature::of);
  }

  /** What the game calls for it, with an old name replaced; empty if the whitelist refuses it. */
  public Optional<String> method() {
    String written = name().text();
    // An alias that supplies an argument works only in an AI.
    String method =
        Facts.find(Table.LEGACY_ALIASES, written, Facts.NEWEST)
            .map(alias -> alias.details().get(0))
            .or(
                () ->
                    AiVocabulary.alias(written).filter(to -> allowsAiMethods && !to.contains(" ")))
            .orElse(written);
    return tables().anyMatch(table -> Facts.find(table, method, Facts.NEWEST).isPresent())
        ? Optional.of(method)
        : Optional.empty();
  }

  /** The names that are permitted in its place. */
  public Stream<String> permittedNames() {
    return tables().flatMap(table -> Facts.names(table, Facts.NEWEST));
  }

  public boolean takesProse() {
    return signature()
        .filter(taken -> taken.parameters().contains(LegacyParameter.PROSE))
        .isPresent();
  }

  /** Whether the argument has the number of words that it needs, or may have once expanded. */
  public boolean fits(LegacySignature signature) {
    int spare = arguments().size() - signature.parameters().size();
    return spare == 0
        || (spare > 0 && signature.open())
        || (spare < 0 && arguments().stream().anyMatch(LegacyCommand::isExpanded));
  }

  /** The parts of the argument that are known before it is expanded. */
  public List<Given> given() {
    List<LegacyParameter> parameters =
        signature().filter(this::fits).map(LegacySignature::parameters).orElse(List.of());
    List<Word> parts = parameters.size() == 1 ? List.of(wholeArgument()) : arguments();
    List<Given> given = new ArrayList<>();
    for (int i = 0; i < Math.min(parts.size(), parameters.size()); i++) {
      if (!isExpanded(parts.get(i))) {
        given.add(new Given(parts.get(i), parameters.get(i)));
      } else if (parts.size() < parameters.size()) {
        break;
      }
    }
    return given;
  }

  public Stream<Reference> references() {
    return given().stream()
        .flatMap(
            part ->
                part.parameter.namespace(part.word.text()).stream()
                    .map(namespace -> new Reference(namespace, text, part.word, name().text())));
  }

  private Word wholeArgument() {
    int start = words.get(1).index();
    return new Word(text.getValue().substring(start).strip(), start);
  }

  private static boolean isExpanded(Word word) {
    return LegacyNames.isExpanded(word.text());
  }

  private Stream<Table> tables() {
    return allowsAiMethods
        ? Stream.of(Table.LEGACY_METHODS, Table.AI_METHODS)
        : Stream.of(Table.LEGACY_METHODS);
  }
}
