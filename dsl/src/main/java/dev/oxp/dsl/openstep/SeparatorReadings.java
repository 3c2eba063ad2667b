package dev.oxp.dsl.openstep;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a missing or wrong separator has only one reading. The usual other reading is one
 * text that lacks its quotes, such as {@code (Red Dwarf)}. Each gap holds the marks that stand
 * where the separator belongs.
 */
record SeparatorReadings(Source source) {
  /** Whether {@code =} is certain after a key. With no mark there, the layout must show it. */
  boolean isEquals(
      @Nullable Entry previous, Entry entry, List<PlistToken> gap, List<PlistToken> end) {
    Value value = entry.getValue();
    if (!(entry.getKey() instanceof Text key) || key.isGuessed() || value == null) {
      return false;
    }
    if (!gap.isEmpty()) {
      // In `a:b:c`, either colon may be the one.
      return isJust(":", gap) && !(isBare(value) && source.text(value.span()).contains(":"));
    }
    boolean standsAlone =
        previous == null || !source.onOneLine(previous.span().end(), key.getOffset());
    return isJust(";", end)
        && !mayEndInASeparator(key)
        && (isContainer(value)
            ? !touch(key, value)
            : standsAlone && onOneLine(key, value) && !touch(key, value));
  }

  /** Whether {@code ;} is certain after an entry. The next entry must have its own {@code =}. */
  boolean isSemicolon(
      Entry entry, List<PlistToken> gap, @Nullable Entry next, List<PlistToken> nextAssignment) {
    Value value = entry.getValue();
    if (value == null
        || (next != null && (!(next.getKey() instanceof Text) || nextAssignment.isEmpty()))) {
      return false;
    }
    if (!gap.isEmpty()) {
      // A bare word may end in a colon.
      return isJust(",", gap) || (isJust(":", gap) && !isBare(value));
    }
    if (mayEndInASeparator(value)) {
      return false;
    }
    return next == null || isContainer(value) || !touch(value, next.getKey());
  }

  /** Whether a comma is certain after an item of a list. */
  boolean isComma(Value list, Value item, List<PlistToken> gap, @Nullable Value next) {
    if (!gap.isEmpty() || next == null) {
      // If it ends the line on which the list starts, the list's `)` may be lost before it.
      boolean mayEndAnEntry =
          source.onOneLine(list.getOffset(), item.getOffset())
              && next != null
              && !onOneLine(item, next);
      return isJust(";", gap) && !mayEndAnEntry;
    }
    if (isContainer(item) && isContainer(next)) {
      return true;
    }
    if (mayEndInASeparator(item)
        || (item instanceof Text first
            && next instanceof Text second
            && areHalves(first, second))) {
      return false;
    }
    return !onOneLine(item, next) || (isQuoted(item) && isQuoted(next) && !touch(item, next));
  }

  /** These marks are a part of a bare word to the game, but may be a slip for the separator. */
  private boolean mayEndInASeparator(Value value) {
    return isBare(value) && ".:-+".indexOf(source.text().charAt(value.span().end() - 1)) >= 0;
  }

  /** Whether they may be one text in two pieces, or a method and its argument. */
  private static boolean areHalves(Text first, Text second) {
    return first.getValue().matches("(?s).*[\\s:]") || second.getValue().matches("(?s)\\s.*");
  }

  private static boolean isJust(String mark, List<PlistToken> gap) {
    return gap.size() == 1 && gap.get(0).value().equals(mark);
  }

  private boolean isContainer(Value value) {
    return "{(".indexOf(source.text().charAt(value.getOffset())) >= 0;
  }

  private boolean isBare(Value value) {
    return value instanceof Text
        && PlistCharacters.isWordCharacter(source.text().charAt(value.getOffset()));
  }

  private boolean isQuoted(Value value) {
    return value instanceof Text && !isBare(value);
  }

  private boolean onOneLine(Value first, Value second) {
    return source.onOneLine(first.span().end(), second.getOffset());
  }

  private static boolean touch(Value first, Value second) {
    return first.span().end() == second.getOffset();
  }
}
