package dev.oxp.preview.page;

import com.google.common.html.HtmlEscapers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** An element of HTML or SVG. Whatever is put in it stays text: there is no way to add markup. */
public final class Tag {
  private static final Set<String> VOID = Set.of("br", "hr", "img", "input");

  private final String name;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Object> children = new ArrayList<>();

  private Tag(String name) {
    this.name = name;
  }

  /** A name with any classes, as {@code p.note.warning}, and what {@link #add} takes. */
  public static Tag tag(String selector, Object... children) {
    String[] parts = selector.split("\\.", 2);
    Tag tag = new Tag(parts[0]).add(children);
    return parts.length > 1 ? tag.set("class", parts[1].replace('.', ' ')) : tag;
  }

  /** Takes tags; streams, collections and optionals of them; and anything else as text. */
  public Tag add(Object... more) {
    for (Object child : more) {
      if (child instanceof Stream<?> stream) {
        stream.forEachOrdered(this::add);
      } else if (child instanceof Collection<?> collection) {
        collection.forEach(this::add);
      } else if (child instanceof Optional<?> optional) {
        optional.ifPresent(this::add);
      } else {
        children.add(child instanceof Tag ? child : text(child));
      }
    }
    return this;
  }

  public Tag set(String attribute, Object value) {
    attributes.put(attribute, text(value));
    return this;
  }

  /** Sets an attribute that has no value, such as {@code selected}. */
  public Tag flag(String attribute, boolean isSet) {
    return isSet ? set(attribute, "") : this;
  }

  public Tag withClass(String className, boolean isOfIt) {
    if (isOfIt) {
      attributes.merge("class", className, (old, added) -> old + " " + added);
    }
    return this;
  }

  /** A fraction is cut to three places, in any locale. */
  public static String text(Object value) {
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number)
              .setScale(3, RoundingMode.HALF_UP)
              .stripTrailingZeros()
              .toPlainString()
          : "0";
    }
    return value.toString();
  }

  public String html() {
    StringBuilder out = new StringBuilder();
    write(out);
    return out.toString();
  }

  String name() {
    return name;
  }

  private void write(StringBuilder out) {
    out.append('<').append(name);
    attributes.forEach(
        (key, value) ->
            out.append(' ').append(key).append("=\"").append(escape(value)).append('"'));
    out.append('>');
    if (VOID.contains(name)) {
      return;
    }
    for (Object child : children) {
      if (child instanceof Tag tag) {
        tag.write(out);
      } else {
        out.append(escape(child.toString()));
      }
    }
    out.append("</").append(name).append('>');
  }

  private static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }
}
