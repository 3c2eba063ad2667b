package dev.oxp.ide.completion;

import dev.oxp.dsl.openstep.PlistScanner;
import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.syntax.FileSyntax;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Follows a file's tokens to find the containers around the cursor, and their other entries. */
final class CursorLocator {
  private static final Pattern LINE_END = Pattern.compile("\\h*+(?:\\R|\\z)");

  private final FileSyntax syntax;
  private final String text;
  private final int offset;
  private final List<OpenContainer> open = new ArrayList<>();
  private String key = "";
  private boolean awaitsValue;

  private CursorLocator(FileSyntax syntax, String text, int offset) {
    this.syntax = syntax;
    this.text = text;
    this.offset = offset;
  }

  /** Empty in a comment, in a tag, or just after a string. */
  static Optional<Cursor> to(PackFile file, int offset) {
    return new CursorLocator(FileSyntax.of(file), file.text(), offset).follow(file);
  }

  private Optional<Cursor> follow(PackFile file) {
    // Only in an AI do proposals come from inside the other entries.
    List<SyntaxToken> tokens =
        syntax == FileSyntax.OPENSTEP && !file.isAi()
            ? PlistScanner.scanAsTyped(text, Span.at(offset))
            : syntax.tokens(text);
    if (file.isMission()) {
      open.add(new OpenContainer(false, "", 0));
    }
    int at = 0;
    while (at < tokens.size() && isBehind(tokens.get(at))) {
      take(tokens.get(at++));
    }
    SyntaxToken own = SyntaxToken.of(SyntaxToken.Kind.VALUE, Span.at(offset));
    if (at < tokens.size()
        && (tokens.get(at).span().start() < offset
            || (tokens.get(at).isScalar() && tokens.get(at).content().start() == offset))) {
      own = tokens.get(at++);
      if (!own.isScalar()
          || !own.content().touches(offset)
          || text.startsWith("/>", own.span().end() - 2)) {
        return Optional.empty();
      }
    }
    if (own.kind() == SyntaxToken.Kind.KEY) {
      leaveLists();
    }
    boolean isKey =
        own.kind() == SyntaxToken.Kind.KEY || (!awaitsValue && (open.isEmpty() || !top().isList));
    boolean endsLine = LINE_END.matcher(text).region(own.span().end(), text.length()).lookingAt();
    Cursor cursor =
        new Cursor(
            syntax,
            text,
            offset,
            List.copyOf(open),
            isKey,
            key,
            open.isEmpty() ? 0 : top().items.size(),
            own,
            endsLine);
    key = text.substring(own.content().start(), own.content().end());
    awaitsValue = own.kind() == SyntaxToken.Kind.KEY;
    tokens.subList(at, tokens.size()).forEach(this::take);
    return Optional.of(cursor);
  }

  /** A word, string or line comment that ends at the cursor is still being typed; a tag is not. */
  private boolean isBehind(SyntaxToken token) {
    boolean isOpenEnded =
        (token.isScalar() && text.charAt(token.span().end() - 1) != '>')
            || !token.closer().isEmpty()
            || text.startsWith("//", token.span().start());
    return token.span().end() < offset || (token.span().end() == offset && !isOpenEnded);
  }

  private void take(SyntaxToken token) {
    String content = text.substring(token.content().start(), token.content().end());
    switch (token.kind()) {
      case COMMENT -> {
        return;
      }
      case KEY -> {
        leaveLists();
        key = content;
        if (!open.isEmpty()) {
          top().entries.put(key, "");
        }
      }
      case VALUE -> takeValue(content);
      case OPEN_DICTIONARY, OPEN_LIST -> enter(token.kind() == SyntaxToken.Kind.OPEN_LIST);
      case CLOSE_DICTIONARY -> {
        leaveLists();
        leave();
      }
      case CLOSE_LIST -> {
        if (!open.isEmpty() && top().isList) {
          leave();
        }
      }
      case SEPARATOR -> {}
    }
    awaitsValue = token.kind() == SyntaxToken.Kind.KEY;
  }

  private void takeValue(String content) {
    if (open.isEmpty()) {
      return;
    }
    if (top().isList) {
      top().items.add(content);
    } else if (awaitsValue) {
      top().entries.put(key, content);
    } else {
      key = content;
    }
  }

  private void enter(boolean isList) {
    OpenContainer container =
        new OpenContainer(isList, key, open.isEmpty() ? 0 : top().items.size());
    if (!open.isEmpty()) {
      top().children.add(container);
      top().items.add("");
    }
    open.add(container);
  }

  /** A key or a brace shows that a list was left unclosed. */
  private void leaveLists() {
    while (open.size() > 1 && top().isList) {
      leave();
    }
  }

  private void leave() {
    if (!open.isEmpty()) {
      open.remove(open.size() - 1);
    }
  }

  private OpenContainer top() {
    return open.get(open.size() - 1);
  }
}
