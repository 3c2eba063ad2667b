package dev.oxp.dsl.plist;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.openstep.PlistCharacters;
import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.syntax.JavaScriptQuoting;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.xml.XmlReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A parsed plist. The model is shared between threads and snapshots: nothing may change it.
 *
 * @param root the value, repaired where there were errors; empty if none could be read
 * @param guesses the spans where the model is a guess, of which rules should report nothing
 */
public record Plist(
    Format format, Source source, Optional<Value> root, List<Fault> faults, List<Span> guesses) {
  public enum Format {
    OPENSTEP,
    XML,
    BINARY,
    /** A mission file, which is read into the same model as a plist. */
    MISSION
  }

  /** Whether the game would refuse the file. */
  public boolean isRejected() {
    return faults.stream().anyMatch(fault -> fault.severity() == Severity.ERROR);
  }

  /**
   * The first error that has no safe fix. How the rest was read may hang on a guess about it, so no
   * fix in the file is sure until it is mended.
   */
  public Optional<Fault> firstUnclearFault() {
    return faults.stream()
        .filter(f -> f.severity() == Severity.ERROR && f.kind() != Fault.Kind.WRONG_ENCODING)
        .filter(f -> f.fix().filter(Fix::isSafe).isEmpty())
        .findFirst();
  }

  public Optional<Dictionary> dictionary() {
    return root.flatMap(Values::dictionary);
  }

  /** The top-level entries that the game keeps, in order. None unless the root is a dictionary. */
  public Stream<Entry> entries() {
    return dictionary().stream().flatMap(top -> top.byName().values().stream());
  }

  public boolean isGuess(Span span) {
    return guesses.stream().anyMatch(guess -> guess.contains(span));
  }

  /** The edit that gives a string another value, where the format allows one. */
  public Optional<Edit> rewrite(Text text, String value) {
    return switch (format) {
      case OPENSTEP -> {
        boolean bare = !source.text().startsWith("\"", text.getOffset());
        yield Optional.of(new Edit(text.span(), PlistCharacters.spell(value, bare)));
      }
      case XML ->
          text.getValueOffset() < 0
              ? Optional.empty()
              : Optional.of(new Edit(text.span(), XmlReader.spell(value)));
      case MISSION -> Optional.of(JavaScriptQuoting.rewrite(source, text, value));
      case BINARY -> Optional.empty();
    };
  }
}
