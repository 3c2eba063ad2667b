package dev.oxp.dsl.xml;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.IntegerValue;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.model.RealValue;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.syntax.Literals;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the XML form of a plist, with positions, to the value that the game would get. */
public final class XmlReader {
  static final Set<String> ELEMENTS =
      Set.of(
          "plist", "dict", "array", "key", "string", "integer", "real", "true", "false", "data",
          "date");
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\U(\\p{XDigit}{4})");
  private static final PlistFactory FACTORY = PlistFactory.eINSTANCE;

  private final Source source;
  private final Faults faults;

  /** Text between elements, which the game puts in front of the next key or string. */
  private String stray = "";

  private XmlReader(Source source, Faults faults) {
    this.source = source;
    this.faults = faults;
  }

  public static Optional<Value> read(Source source, Faults faults) {
    XmlReader reader = new XmlReader(source, faults);
    List<XmlScanner.Piece> pieces = XmlScanner.scan(source, faults);
    pieces.removeIf(piece -> piece.type() == XmlScanner.Type.COMMENT);
    return TagMatcher.elements(source, pieces, faults).flatMap(reader::root);
  }

  /** Text as it is written between tags. */
  public static String spell(String value) {
    return value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private Optional<Value> root(List<XmlElement> top) {
    List<XmlElement> outermost =
        top.stream()
            .dropWhile(XmlElement::isText)
            .flatMap(e -> e.name().equals("plist") ? e.children().stream() : Stream.of(e))
            .toList();
    List<Value> roots = items(outermost);
    if (roots.isEmpty()) {
      if (!faults.isShadowed(Span.START)) {
        faults.error(
            Kind.EMPTY_FILE,
            Span.START,
            "This file holds no value, so the game logs an error and ignores it. Write `<dict/>`"
                + " or `<array/>` in it, or delete it.");
      }
      return Optional.empty();
    }
    Value last = roots.get(roots.size() - 1);
    if (roots.size() > 1) {
      ignored(
          new Span(last.getOffset(), last.getOffset() + 1),
          "A plist holds one value. The game keeps only this last one, and drops all before it.");
    }
    return Optional.of(last);
  }

  private List<Value> items(List<XmlElement> elements) {
    List<Value> items = new ArrayList<>();
    for (XmlElement element : elements) {
      if (element.isText()) {
        strayText(element);
      } else if (element.name().equals("key")) {
        ignored(element.span(), "This `<key>` is not inside a `<dict>`, so the game drops it.");
        stray = "";
      } else if (element.name().equals("plist")) {
        items.addAll(items(element.children()));
      } else {
        items.add(value(element));
      }
    }
    return items;
  }

  private Dictionary dictionary(XmlElement parent) {
    Dictionary dictionary = FACTORY.createDictionary();
    Value key = null;
    for (XmlElement element : parent.children()) {
      if (element.isText()) {
        strayText(element);
      } else if (element.name().equals("key") || (key == null && isMisspeltKey(element))) {
        dropped(key);
        key = value(element);
      } else if (key == null) {
        error(element.head(), "This value has no `<key>` before it");
      } else {
        Entry entry = FACTORY.createEntry();
        entry.setKey(key);
        entry.setValue(value(element));
        entry.place(new Span(key.getOffset(), element.span().end()));
        dictionary.getEntries().add(entry);
        key = null;
      }
    }
    dropped(key);
    return dictionary;
  }

  private static boolean isMisspeltKey(XmlElement element) {
    return !ELEMENTS.contains(element.name());
  }

  private void dropped(@Nullable Value key) {
    if (key != null) {
      ignored(key.span(), "No value follows this key, so the game drops it.");
    }
  }

  private Value value(XmlElement element) {
    String name = element.name().toLowerCase(Locale.ROOT);
    if (!ELEMENTS.contains(element.name()) && !element.guessed()) {
      String advice = ELEMENTS.contains(name) ? " (write `<" + name + ">`)" : "";
      error(
          element.head(),
          Wording.code("<" + element.name() + ">") + " is not a plist tag" + advice);
    }
    Value value;
    if (name.equals("dict")) {
      value = dictionary(element);
    } else if (name.equals("array")) {
      Array array = FACTORY.createArray();
      array.getItems().addAll(items(element.children()));
      value = array;
    } else {
      return scalar(element);
    }
    stray = "";
    value.place(element.span());
    return value;
  }

  private Value scalar(XmlElement element) {
    List<XmlElement> parts = element.children();
    boolean isPlain = parts.size() == 1 && parts.get(0).isText();
    String written =
        isPlain ? parts.get(0).text() : parts.stream().map(XmlElement::text).collect(joining());
    String text = element.guessed() ? written.strip() : stray + written;
    Optional<XmlElement> nested =
        isPlain ? Optional.empty() : parts.stream().filter(part -> !part.isText()).findFirst();
    if (nested.isPresent()) {
      ignored(nested.get().head(), "A tag inside `<" + element.name() + ">` garbles its value.");
    }
    Value value =
        switch (element.name()) {
          case "integer" -> Literals.integer(Numerals.integer(text));
          case "real" -> Literals.real(Numerals.real(text));
          case "true", "false" -> Literals.bool(element.name().equals("true"));
          case "data" -> Literals.base64(text);
          case "date" -> Literals.date(text).orElseGet(() -> notADate(element, text));
          default ->
              Values.text(
                  text.indexOf('\\') < 0
                      ? text
                      : UNICODE_ESCAPE.matcher(text).replaceAll(XmlReader::character));
        };
    value.place(
        written.isBlank()
            ? element.span()
            : new Span(parts.get(0).span().start(), parts.get(parts.size() - 1).span().end()));
    if (value instanceof Text string && source.text(value.span()).equals(string.getValue())) {
      string.setValueOffset(value.getOffset());
    }
    boolean whole = value instanceof IntegerValue;
    if ((whole || value instanceof RealValue) && stray.isEmpty()) {
      checkNumber(value, written, whole);
    }
    value.setGuessed(
        element.guessed()
            || nested.isPresent()
            || !stray.isEmpty()
            || !ELEMENTS.contains(element.name()));
    stray = "";
    return value;
  }

  private void checkNumber(Value value, String written, boolean whole) {
    boolean isNumber = Numerals.reals(written, 1).isExactly(1);
    if (!isNumber || (whole && Numerals.real(written) != (double) Numerals.integer(written))) {
      ignored(
          value.span(),
          "The game reads %s as %s.%s"
              .formatted(
                  Wording.code(written),
                  Values.describe(value),
                  isNumber ? " Use `<real>` to keep the fraction." : ""));
    }
  }

  private Value notADate(XmlElement element, String text) {
    error(element.span(), "This is not a date such as `2020-01-31T12:00:00Z`");
    return Values.text(text);
  }

  private static String character(MatchResult escape) {
    return Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16)));
  }

  private void strayText(XmlElement element) {
    String text = element.text().strip();
    if (text.isEmpty()) {
      return;
    }
    int start = element.span().start() + Math.max(0, source.text(element.span()).indexOf(text));
    Span span = new Span(start, Math.min(element.span().end(), start + text.length()));
    if (faults.isShadowed(span)) {
      return;
    }
    if (stray.isEmpty()) {
      ignored(
          span,
          "This text is outside any value. The game glues it to the front of the next key or"
              + " value, or else drops it. A comment goes in `<!-- -->`.");
    }
    stray += text;
  }

  private void ignored(Span span, String message) {
    if (!faults.isShadowed(span)) {
      faults.warning(Kind.IGNORED_XML_CONTENT, span, message);
    }
  }

  private void error(Span span, String message) {
    if (!faults.isShadowed(span)) {
      faults.error(Kind.MALFORMED_XML, span, message + ", so the game rejects the whole file.");
    }
  }
}
