package dev.oxp.dsl.openstep;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.openstep.PlistToken.Type;
import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.syntax.Literals;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Reads the text form of a plist: scans, repairs, parses with the Xtext grammar, then checks. */
public final class OpenStepReader {
  private static final int HOPELESS_DEPTH = 10 * Faults.DEEPEST;

  /**
   * A file's value.
   *
   * @param copies its blocks that were not parsed again, each with the checks that it has passed
   */
  public record Changed(Value root, Map<Value, Set<Object>> copies) {}

  private OpenStepReader() {}

  /**
   * Reads a file.
   *
   * @param foreign the offsets of characters that were not UTF-8, which only comments may hold
   */
  public static Optional<Value> read(
      Source source, List<Integer> foreign, PlistKind kind, Faults faults) {
    List<PlistToken> scanned =
        PlistScanner.scan(source, faults, ParsedBlocks.NONE, new HashMap<>());
    if (scanned.isEmpty()) {
      faults.error(
          Kind.EMPTY_FILE,
          Span.START,
          "This file holds no value, so the game logs an error and ignores it. Write `{ }` or"
              + " `( )` in it, or delete it.");
      return Optional.empty();
    }
    checkEncoding(source, scanned, foreign, faults);
    if (isHopelesslyDeep(scanned, faults)) {
      return Optional.empty();
    }
    List<PlistToken> tokens =
        BareWords.sort(source, BracketRepair.balance(source, scanned, faults), faults);
    if (tokens.isEmpty() || isTooDeep(tokens, faults)) {
      return Optional.empty();
    }
    Value root = complete(PlistGrammar.parse(tokens, kind), source, tokens);
    new Separators(source, tokens, faults, Set.of()).check(root);
    return Optional.of(root);
  }

  /**
   * Reads a file that is all UTF-8, and parses only the blocks that an earlier version lacks. Empty
   * where the result might differ from that of {@link #read}; the faults are then of no use.
   */
  public static Optional<Changed> readChanges(
      Source source, PlistKind kind, ParsedBlocks earlier, Faults faults) {
    if (!earlier.isOf(kind)) {
      return Optional.empty();
    }
    Map<Integer, ParsedBlocks.Block> skipped = new HashMap<>();
    List<PlistToken> scanned = PlistScanner.scan(source, faults, earlier, skipped);
    if (!BracketRepair.isBalanced(scanned) || isTooDeep(scanned, faults)) {
      return Optional.empty();
    }
    List<PlistToken> tokens =
        BareWords.sort(source, BracketRepair.balance(source, scanned, faults), faults);
    if (tokens.isEmpty()
        || isTooDeep(tokens, faults)
        || !(complete(PlistGrammar.parse(tokens, kind), source, tokens)
            instanceof Dictionary root)) {
      return Optional.empty();
    }
    Map<Value, Set<Object>> copied = new HashMap<>();
    for (Entry entry : root.getEntries()) {
      if (entry.getValue() instanceof Dictionary empty && skipped.containsKey(empty.getOffset())) {
        ParsedBlocks.Block block = requireNonNull(skipped.get(empty.getOffset()));
        ParsedBlocks.fill(empty, block.dictionary());
        copied.put(empty, block.passed());
      }
    }
    if (copied.size() < skipped.size()) {
      return Optional.empty();
    }
    new Separators(source, tokens, faults, copied.keySet()).check(root);
    return Optional.of(new Changed(root, copied));
  }

  private static void checkEncoding(
      Source source, List<PlistToken> tokens, List<Integer> foreign, Faults faults) {
    int index = 0;
    for (int offset : foreign) {
      while (index < tokens.size() - 1 && tokens.get(index).end() <= offset) {
        index++;
      }
      Span span = new Span(offset, offset + 1);
      if (tokens.get(index).span().contains(span)) {
        faults.error(
            Kind.WRONG_ENCODING,
            span,
            "This %s is saved as Windows-1252 (ANSI), so the game rejects the whole file. Save it as UTF-8 without BOM."
                .formatted(Wording.code(source.text(span))));
        return;
      }
    }
  }

  /** No repair of brackets would bring it within the limit, and looking for one takes long. */
  private static boolean isHopelesslyDeep(List<PlistToken> tokens, Faults faults) {
    int depth = 0;
    int deepest = 0;
    for (PlistToken token : tokens) {
      depth += nesting(token);
      deepest = Math.max(deepest, depth);
    }
    if (deepest <= HOPELESS_DEPTH) {
      return false;
    }
    if (depth != 0) {
      faults.error(
          Kind.UNBALANCED_BRACKET,
          tokens.get(tokens.size() - 1).span(),
          "The brackets of this file do not balance, so the game rejects the whole file.");
    }
    return isTooDeep(tokens, faults);
  }

  private static int nesting(PlistToken token) {
    return token.type().opens() ? 1 : token.type().closes() ? -1 : 0;
  }

  private static boolean isTooDeep(List<PlistToken> tokens, Faults faults) {
    int depth = 0;
    for (PlistToken token : tokens) {
      depth += nesting(token);
      if (depth > Faults.DEEPEST) {
        faults.tooDeep(token.span());
        return true;
      }
    }
    return false;
  }

  /** Copies each token's details to its string, and turns literals into typed values. */
  private static Value complete(Value root, Source source, List<PlistToken> tokens) {
    List<Text> texts = new ArrayList<>();
    collectTexts(root, texts);
    Iterator<Text> remaining = texts.iterator();
    for (PlistToken token : tokens) {
      if (!token.type().isScalar()) {
        continue;
      }
      Text text = remaining.next();
      text.setGuessed(token.guessed());
      int inside = source.text().charAt(token.start()) == '"' ? token.start() + 1 : token.start();
      if (source.text().startsWith(token.value(), inside)) {
        text.setValueOffset(inside);
      }
      if (token.is(Type.LITERAL)) {
        Value value = Literals.bracketed(token.value()).orElseThrow();
        value.place(token.span());
        if (text.eContainer() == null) {
          return value;
        }
        EcoreUtil.replace(text, value);
      }
    }
    return root;
  }

  private static void collectTexts(@Nullable Value value, List<Text> texts) {
    if (value instanceof Text text) {
      texts.add(text);
    } else if (value instanceof Dictionary dictionary) {
      for (Entry entry : dictionary.getEntries()) {
        collectTexts(entry.getKey(), texts);
        collectTexts(entry.getValue(), texts);
      }
    } else if (value instanceof Array array) {
      for (Value item : array.getItems()) {
        collectTexts(item, texts);
      }
    }
  }
}
