package dev.oxp.dsl.openstep;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.openstep.PlistToken.Type;
import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks what stands between the parts of a parsed value, which the grammar lets be anything. Where
 * the game reads an empty string, this puts one in the model.
 */
final class Separators {
  private static final String REJECTED = " The game rejects the whole file.";

  private final Source source;
  private final Faults faults;
  private final List<PlistToken> marks = new ArrayList<>();
  private final int[] markStarts;
  private final SeparatorReadings readings;

  /** Dictionaries that are known to be right, and whose tokens are not given. */
  private final Set<Value> checked;

  Separators(Source source, List<PlistToken> tokens, Faults faults, Set<Value> checked) {
    this.checked = checked;
    this.source = source;
    this.faults = faults;
    readings = new SeparatorReadings(source);
    markStarts = new int[tokens.size()];
    for (PlistToken token : tokens) {
      if (!token.type().startsValue() && !token.type().closes()) {
        markStarts[marks.size()] = token.start();
        marks.add(token);
      }
    }
  }

  void check(Value value) {
    if (value instanceof Dictionary dictionary && !checked.contains(value)) {
      checkDictionary(dictionary);
    } else if (value instanceof Array array) {
      checkArray(array);
    }
  }

  private List<PlistToken> between(int start, int end) {
    return marks.subList(firstMarkFrom(start), firstMarkFrom(end));
  }

  private int firstMarkFrom(int offset) {
    int found = Arrays.binarySearch(markStarts, 0, marks.size(), offset);
    return found < 0 ? -found - 1 : found;
  }

  private static boolean isJust(Type type, List<PlistToken> gap) {
    return gap.size() == 1 && gap.get(0).is(type);
  }

  private void checkDictionary(Dictionary dictionary) {
    List<Entry> entries = List.copyOf(dictionary.getEntries());
    Span whole = dictionary.span();
    if (entries.size() > 1
        && entries.get(0).getValue() == null
        && entries.stream().allMatch(e -> e.getKey() != null && e.getValue() == null)) {
      wrongBrackets(dictionary, "These are list items, with no `=`, so they belong in `( )`.");
    }
    surplus(
        between(whole.start(), entries.isEmpty() ? whole.end() : entries.get(0).getOffset()),
        false);
    for (int i = 0; i < entries.size(); i++) {
      checkEntry(
          i > 0 ? entries.get(i - 1) : null,
          entries.get(i),
          i + 1 < entries.size() ? entries.get(i + 1) : null,
          dictionary);
    }
  }

  /** What stands between a key and its value. */
  private List<PlistToken> assignment(Entry entry) {
    Value value = entry.getValue();
    return between(keyEnd(entry), value == null ? entry.span().end() : value.getOffset());
  }

  private static int keyEnd(Entry entry) {
    return entry.getKey() == null ? entry.getOffset() : entry.getKey().span().end();
  }

  private void checkEntry(
      @Nullable Entry previous, Entry entry, @Nullable Entry next, Dictionary dictionary) {
    boolean last = next == null;
    int limit = next == null ? dictionary.span().end() : next.getOffset();
    Value key = entry.getKey();
    Value value = entry.getValue();
    int end = entry.span().end();
    int keyEnd = keyEnd(entry);
    List<PlistToken> assignment = assignment(entry);
    List<PlistToken> ending = between(end, limit);
    if (key != null
        && value != null
        && isJust(Type.EQUALS, assignment)
        && isJust(Type.SEMICOLON, ending)) {
      check(key);
      check(value);
      return;
    }
    boolean assigns = assignment.stream().anyMatch(token -> token.is(Type.EQUALS));
    if (!assigns && (value == null || (assignment.isEmpty() && ending.isEmpty() && !last))) {
      error(
          Kind.STRAY_TEXT,
          entry.span(),
          Wording.code(source.text(entry.span()))
              + " is neither a value nor a whole `key = value;`."
              + REJECTED,
          Optional.empty());
      faults.shadow(new Span(entry.getOffset(), source.lineEnd(end)));
      dictionary.getEntries().remove(entry);
      return;
    }
    // Asked before an empty string stands in for what is missing.
    boolean isEquals = !assigns && readings.isEquals(previous, entry, assignment, ending);
    boolean isSemicolon =
        !isJust(Type.SEMICOLON, ending)
            && readings.isSemicolon(
                entry, ending, next, next == null ? List.of() : assignment(next));
    if (key == null) {
      entry.setKey(
          empty(keyEnd, entry.span(), "This entry has no key, so its key is the empty string."));
    }
    expect(Type.EQUALS, assignment, keyEnd, isEquals, () -> "after " + describe(entry.getKey()));
    if (value == null && ending.isEmpty() && !last) {
      error(
          Kind.MISSING_SEPARATOR,
          Span.at(end),
          describe(entry.getKey()) + " has neither a value nor a `;`." + REJECTED,
          Optional.empty());
      faults.shadow(new Span(end, limit));
    }
    if (value == null) {
      String message =
          describe(entry.getKey())
              + " has no value, so the game reads the empty string. Write `\"\"` if you mean that.";
      entry.setValue(empty(end, entry.span(), message));
    }
    if (last && ending.isEmpty()) {
      lastSemicolon(end, limit, isSemicolon && !entry.getValue().isGuessed());
    } else if (!ending.isEmpty() || next == null || !isLoneKey(next)) {
      expect(
          Type.SEMICOLON,
          ending,
          end,
          isSemicolon,
          () -> "after the value of " + describe(entry.getKey()));
    }
    check(entry.getKey());
    check(entry.getValue());
  }

  /** A key with no value gets its own message, which also covers a missing `;` before it. */
  private static boolean isLoneKey(Entry entry) {
    return entry.getKey() != null && entry.getKey().span().equals(entry.span());
  }

  private void lastSemicolon(int end, int limit, boolean isSafe) {
    if (!faults.isShadowed(new Span(end, limit))) {
      faults.warning(
          Kind.MISSING_LAST_SEMICOLON,
          Span.at(end),
          "A `;` is missing before the `}`. Windows and Linux let that pass, but on macOS the game"
              + " has rejected the whole file for it.",
          new Fix("Add `;`", Edit.insert(end, ";")).safeIf(isSafe));
    }
  }

  private void checkArray(Array array) {
    List<Value> written = List.copyOf(array.getItems());
    List<List<PlistToken>> gaps = new ArrayList<>();
    int end = array.getOffset();
    for (Value item : written) {
      gaps.add(between(end, item.getOffset()));
      end = item.span().end();
    }
    gaps.add(between(end, array.span().end()));
    if (gaps.size() > 1
        && !isJust(Type.COMMA, gaps.get(1))
        && gaps.get(1).stream().anyMatch(token -> token.is(Type.EQUALS))) {
      wrongBrackets(array, "These are `key = value;` entries, so they belong in `{ }`.");
    }
    int index = 0;
    for (int i = 0; i < gaps.size(); i++) {
      List<PlistToken> gap = gaps.get(i);
      if (i > 0 && isJust(Type.COMMA, gap)) {
        index++;
        continue;
      } else if (!gap.isEmpty() && gap.stream().allMatch(token -> token.is(Type.COMMA))) {
        for (PlistToken comma : gap.subList(i == 0 ? 0 : 1, gap.size())) {
          array.getItems().add(index++, emptyItem(comma));
        }
      } else if (i == 0) {
        surplus(gap, false);
      } else if (i < written.size() || !gap.isEmpty()) {
        Value item = written.get(i - 1);
        boolean isComma =
            readings.isComma(array, item, gap, i < written.size() ? written.get(i) : null);
        expect(Type.COMMA, gap, item.span().end(), isComma, () -> "after this item of the list");
      }
      index++;
    }
    written.forEach(this::check);
  }

  private void wrongBrackets(Value value, String message) {
    Span opener = new Span(value.getOffset(), value.getOffset() + 1);
    error(Kind.UNBALANCED_BRACKET, opener, message + REJECTED, Optional.empty());
    faults.shadow(value.span());
    value.setGuessed(true);
  }

  /** Requires exactly one separator of the given type between two parts. */
  private void expect(
      Type due, List<PlistToken> gap, int after, boolean isSafe, Supplier<String> place) {
    if (isJust(due, gap)) {
      return;
    }
    String where = place.get();
    String symbol = "`" + due.symbol + "`";
    if (gap.isEmpty()) {
      error(
          Kind.MISSING_SEPARATOR,
          Span.at(after),
          (due == Type.EQUALS ? "An " : "A ") + symbol + " is missing " + where + "." + REJECTED,
          Optional.of(
              new Fix("Add " + symbol, Edit.insert(after, due == Type.EQUALS ? " =" : due.symbol))
                  .safeIf(isSafe)));
      return;
    }
    Optional<PlistToken> right = gap.stream().filter(token -> token.is(due)).findFirst();
    if (right.isPresent()) {
      // With a space between them, something else may have been lost there.
      boolean isDoubled =
          gap.stream().allMatch(token -> token.is(due))
              && gap.get(gap.size() - 1).end() - gap.get(0).start() == gap.size();
      surplus(gap.stream().filter(token -> !token.equals(right.get())).toList(), isDoubled);
      return;
    }
    PlistToken wrong = gap.get(0);
    String spelling = due == Type.EQUALS && wrong.start() == after ? " =" : due.symbol;
    error(
        Kind.WRONG_SEPARATOR,
        wrong.span(),
        "%s belongs %s, not %s.%s".formatted(symbol, where, Wording.code(wrong.value()), REJECTED),
        Optional.of(new Fix("Write " + symbol, new Edit(wrong.span(), spelling)).safeIf(isSafe)));
  }

  private void surplus(List<PlistToken> extras, boolean isSafe) {
    if (extras.isEmpty()) {
      return;
    }
    PlistToken extra = extras.get(0);
    String shown = Wording.code(extra.value());
    error(
        extra.is(Type.JUNK) ? Kind.STRAY_TEXT : Kind.EXTRA_SEPARATOR,
        extra.span(),
        "This " + shown + " does not belong here." + REJECTED,
        Optional.of(
            new Fix(
                "Remove " + shown,
                extras.stream().map(t -> Edit.delete(t.span())).toList(),
                isSafe)));
  }

  private Text emptyItem(PlistToken comma) {
    if (!faults.isShadowed(comma.span())) {
      faults.warning(
          Kind.EMPTY_VALUE,
          comma.span(),
          "No item comes before this `,`, so the game puts an empty string in the list.",
          new Fix("Remove the `,`", Edit.delete(comma.span())));
    }
    return emptyText(comma.start());
  }

  private Text empty(int offset, Span entry, String message) {
    if (!faults.isShadowed(Span.at(offset))) {
      faults.warning(Kind.EMPTY_VALUE, entry, message);
    }
    return emptyText(offset);
  }

  private static Text emptyText(int offset) {
    Text text = Values.text("");
    text.place(Span.at(offset));
    text.setGuessed(true);
    return text;
  }

  private static String describe(Value key) {
    return key instanceof Text text ? Wording.code(text.getValue()) : "this key";
  }

  private void error(Kind kind, Span span, String message, Optional<Fix> fix) {
    if (!faults.isShadowed(span)) {
      fix.ifPresentOrElse(
          f -> faults.error(kind, span, message, f), () -> faults.error(kind, span, message));
    }
  }
}
