package dev.oxp.dsl.xml;

import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.xml.XmlScanner.Piece;
import dev.oxp.dsl.xml.XmlScanner.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Matches closing tags to opening ones. Where they do not match, indentation decides. */
final class TagMatcher {
  private static final Set<String> CONTAINERS = Set.of("plist", "dict", "array");

  private record Open(Piece tag, List<XmlElement> children) {}

  private final Source source;
  private final Faults faults;
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<XmlElement> top = new ArrayList<>();
  private final boolean wellNested;

  /** For each name, how many more opening tags than closing ones are still unexplained. */
  private final Map<String, Integer> unmatched = new HashMap<>();

  private int end;

  private TagMatcher(Source source, Faults faults, List<Piece> pieces) {
    this.source = source;
    this.faults = faults;
    Deque<Piece> due = new ArrayDeque<>();
    boolean matched = true;
    for (Piece piece : pieces) {
      if (piece.type() == Type.OPEN) {
        due.push(piece);
      } else if (piece.type() == Type.CLOSE) {
        matched &= !due.isEmpty() && piece.closes(due.pop());
      }
    }
    wellNested = matched && due.isEmpty();
    if (!wellNested) {
      pieces.stream()
          .filter(piece -> piece.type() != Type.TEXT)
          .forEach(
              tag -> unmatched.merge(tag.text(), tag.type() == Type.OPEN ? 1 : -1, Integer::sum));
    }
  }

  /** The outermost elements; empty if they nest too deep to read. */
  static Optional<List<XmlElement>> elements(Source source, List<Piece> pieces, Faults faults) {
    TagMatcher matcher = new TagMatcher(source, faults, pieces);
    for (Piece piece : pieces) {
      matcher.take(piece);
      if (matcher.open.size() > Faults.DEEPEST) {
        faults.tooDeep(piece.span());
        return Optional.empty();
      }
    }
    while (!matcher.open.isEmpty()) {
      matcher.closeUnclosed();
    }
    return Optional.of(matcher.top);
  }

  private void take(Piece piece) {
    if (piece.type() == Type.TEXT) {
      siblings().add(new XmlElement("", piece.span(), piece.text(), List.of(), false));
      int blanks = piece.text().length() - piece.text().stripTrailing().length();
      end = piece.text().isBlank() ? end : piece.span().end() - blanks;
      return;
    }
    if (!wellNested && !open.isEmpty() && lacksSlash(piece)) {
      unmatched.merge(piece.text(), -2, Integer::sum);
      error(piece.span(), "This tag lacks its `/`: it should close " + name(open.getFirst().tag));
      close(piece.span().end(), false);
      end = piece.span().end();
      return;
    }
    if (!wellNested && piece.type() == Type.OPEN) {
      supplyOpening(piece);
    }
    while (!wellNested && !open.isEmpty() && endsBefore(piece)) {
      closeUnclosed();
    }
    if (piece.type() == Type.OPEN) {
      open.push(new Open(piece, new ArrayList<>()));
    } else if (open.isEmpty() || (!wellNested && isSurplus(piece))) {
      unmatched.merge(piece.text(), 1, Integer::sum);
      error(piece.span(), "This `</%s>` has no `<%1$s>` to close".formatted(piece.text()));
      adoptText(piece);
    } else {
      Piece opening = open.getFirst().tag;
      if (!piece.closes(opening)) {
        unmatched.merge(piece.text(), 1, Integer::sum);
        unmatched.merge(opening.text(), -1, Integer::sum);
        error(piece.span(), "`</%s>` does not close %s".formatted(piece.text(), name(opening)));
      }
      close(piece.span().end(), !piece.closes(opening));
    }
    end = piece.span().end();
  }

  /** Whether an opening tag was meant to close the element of the same name. */
  private boolean lacksSlash(Piece tag) {
    Open innermost = open.getFirst();
    return tag.type() == Type.OPEN
        && tag.text().equals(innermost.tag.text())
        && balance(tag) >= 2
        && (!CONTAINERS.contains(tag.text())
            || (startsLine(tag) && indent(tag) == indent(innermost.tag)));
  }

  /** Supplies a missing opening tag where the line after a key is indented further. */
  private void supplyOpening(Piece tag) {
    String name = tag.text().equals("key") ? "dict" : "array";
    Optional<XmlElement> key =
        siblings().stream()
            .filter(element -> !element.isText())
            .reduce((a, b) -> b)
            .filter(last -> last.name().equals("key"));
    if (unmatched.getOrDefault(name, 0) < 0
        && key.isPresent()
        && startsLine(tag)
        && indent(tag) > source.indentation(key.get().span().start())) {
      unmatched.merge(name, 1, Integer::sum);
      error(Span.at(end), "A `<" + name + ">` is missing here");
      open.push(new Open(new Piece(Type.OPEN, name, Span.at(end)), new ArrayList<>()));
    }
  }

  /** Makes an element of a closing tag that was never opened and the text before it. */
  private void adoptText(Piece closing) {
    List<XmlElement> siblings = siblings();
    int last = siblings.size() - 1;
    if (last >= 0 && siblings.get(last).isText() && !CONTAINERS.contains(closing.text())) {
      XmlElement text = siblings.get(last);
      if (!text.text().isBlank()) {
        XmlElement stripped = new XmlElement("", text.span(), text.text().strip(), List.of(), true);
        siblings.set(
            last, new XmlElement(closing.text(), text.span(), "", List.of(stripped), true));
      }
    }
    faults.shadow(new Span(source.lineStart(closing.span().start()), closing.span().end()));
  }

  /** Whether the innermost element lost its closing tag before this one. */
  private boolean endsBefore(Piece tag) {
    Piece opening = open.getFirst().tag;
    boolean closesOuter =
        !tag.closes(opening) && balance(tag) >= 0 && open.stream().anyMatch(o -> tag.closes(o.tag));
    if (!CONTAINERS.contains(opening.text())) {
      return tag.type() == Type.OPEN || closesOuter;
    }
    if (closesOuter) {
      return true;
    }
    // The outermost tags are usually not indented at all.
    if (balance(opening) <= 0 || open.size() <= 2 || !startsLine(tag)) {
      return false;
    }
    return tag.type() == Type.OPEN
        ? indent(tag) <= indent(opening) && indent(opening) > 0
        : indent(tag) < indent(opening);
  }

  private boolean isSurplus(Piece tag) {
    Piece opening = open.getFirst().tag;
    if (balance(tag) >= 0) {
      return false;
    }
    return tag.closes(opening)
        ? CONTAINERS.contains(tag.text()) && startsLine(tag) && indent(tag) > indent(opening)
        : balance(opening) <= 0;
  }

  private void closeUnclosed() {
    Piece opening = open.getFirst().tag;
    unmatched.merge(opening.text(), -1, Integer::sum);
    error(
        Span.at(end),
        "A `</%s>` is missing here, to close %s".formatted(opening.text(), name(opening)));
    faults.shadow(Span.at(end));
    close(end, true);
  }

  private void close(int offset, boolean mended) {
    Open closed = open.pop();
    String name = closed.tag.text();
    Span span = new Span(closed.tag.span().start(), offset);
    siblings()
        .add(new XmlElement(name, span, "", closed.children, mended && !CONTAINERS.contains(name)));
  }

  private List<XmlElement> siblings() {
    return open.isEmpty() ? top : open.getFirst().children;
  }

  private int balance(Piece tag) {
    return unmatched.getOrDefault(tag.text(), 0);
  }

  private int indent(Piece tag) {
    return source.indentation(tag.span().start());
  }

  private boolean startsLine(Piece tag) {
    return !source.onOneLine(Math.min(end, tag.span().start()), tag.span().start());
  }

  private String name(Piece opening) {
    return "the `<%s>` on line %d".formatted(opening.text(), source.line(opening.span().start()));
  }

  private void error(Span span, String message) {
    if (!faults.isShadowed(span)) {
      faults.error(Kind.MALFORMED_XML, span, message + ". The game rejects the whole file.");
    }
  }
}
