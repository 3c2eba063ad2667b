package dev.oxp.ide.completion;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.workspace.scripts.Script;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A cursor in a script that may be half typed. A broken statement is not in the script model, so
 * the one at the cursor is finished first, with a placeholder and the marks that it lacks.
 */
record ScriptCursor(FileView view, int offset, OpenMarks marks) {
  static final String PLACEHOLDER = "$$cursor";

  private static final CharMatcher WORD = CharMatcher.forPredicate(Character::isJavaIdentifierPart);

  static ScriptCursor at(FileView view, int offset) {
    return new ScriptCursor(view, offset, OpenMarks.at(view.file().text(), offset));
  }

  String text() {
    return view.file().text();
  }

  /** The name or number at the cursor, which may be empty. */
  Span word() {
    int start = offset;
    while (start > 0 && WORD.matches(text().charAt(start - 1))) {
      start--;
    }
    int end = WORD.negate().indexIn(text(), offset);
    return new Span(start, end < 0 ? text().length() : end);
  }

  /** The first character after the word on its line, but for spaces; a line break at the end. */
  char next() {
    int at = CharMatcher.noneOf(" \t").indexIn(text(), word().end());
    return at < 0 || text().charAt(at) == '\r' ? '\n' : text().charAt(at);
  }

  /** The first reading of the file that passes a test. Nothing before the cursor has moved. */
  Optional<FileView> finished(Predicate<Script> isRead) {
    boolean isInString = marks.string().isPresent();
    Span word = word();
    int at = isInString ? marks.string().get().end() : word.end();
    String filler =
        isInString
            ? marks.missingQuote()
            : word.start() == word.end() && !marks.followsAValue() ? PLACEHOLDER : "";
    if (isInString && filler.isEmpty()) {
      at++;
    }
    String before = text().substring(0, at);
    String after = text().substring(at);
    // A word that is cut short may be a keyword, as `in` is on the way to `index`.
    Stream<String> fillers =
        isInString || word.start() == word.end() ? Stream.of(filler) : Stream.of("", PLACEHOLDER);
    boolean isLikeliest = true;
    for (String start : fillers.toList()) {
      for (String ending : endings(after)) {
        String text = before + start + ending + after;
        if (!isLikeliest && staysBroken(text, word.start())) {
          continue;
        }
        isLikeliest = false;
        Optional<FileView> reading =
            (start + ending).isEmpty() ? Optional.of(view) : view.edited(text);
        if (reading.filter(each -> isRead.test(Script.of(each.file()))).isPresent()) {
          return reading;
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the rest of a line has the first error. Reading a broken script takes many parses. */
  private static boolean staysBroken(String text, int from) {
    Source source = new Source(text);
    return Script.firstErrorIn(source)
        .filter(at -> at >= from && at <= source.lineEnd(from))
        .isPresent();
  }

  /** What may be missing after the cursor's word or string, the likeliest first. */
  private List<String> endings(String after) {
    String closers = marks.missingBrackets();
    boolean hasColon = after.stripLeading().startsWith(":");
    if (marks.isAtKey() && !hasColon) {
      return List.of(":0," + closers, ":0" + closers + ";");
    } else if (marks.isInCase() && !hasColon) {
      return List.of(":" + closers, closers);
    } else if (closers.isEmpty() && WORD.matches(next())) {
      // Each try parses the whole file, and nothing else can stand between two words.
      return List.of("", ";");
    }
    return List.of(closers, closers + ";", closers + ",", ":0" + closers, ";" + closers + ";");
  }
}
