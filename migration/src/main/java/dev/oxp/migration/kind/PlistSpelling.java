package dev.oxp.migration.kind;

import dev.oxp.dsl.openstep.PlistCharacters;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.xml.XmlReader;
import java.util.List;
import java.util.Map;

/**
 * Spells new values for a text plist: strings, numbers, booleans, and lists and maps of those. The
 * text is indented with tabs.
 */
public enum PlistSpelling {
  OPENSTEP,
  XML;

  public static PlistSpelling of(Plist plist) {
    return plist.format() == Plist.Format.XML ? XML : OPENSTEP;
  }

  public String value(Object value) {
    if (value instanceof Map<?, ?> map) {
      List<String> entries = entries(map);
      if (this == XML) {
        return block("<dict>", entries, "", "</dict>");
      }
      return entries.stream().anyMatch(entry -> entry.contains("\n"))
          ? block("{", entries, "", "}")
          : "{ " + String.join(" ", entries) + " }";
    } else if (value instanceof List<?> list) {
      List<String> items = list.stream().map(this::value).toList();
      if (this == XML) {
        return items.isEmpty() ? "<array/>" : block("<array>", items, "", "</array>");
      }
      return list.stream().anyMatch(Map.class::isInstance)
          ? block("(", items, ",", ")")
          : "(" + String.join(", ", items) + ")";
    } else if (value instanceof Boolean truth) {
      return this == XML ? "<" + truth + "/>" : truth ? "yes" : "no";
    } else if (value instanceof Number number) {
      String text = Numerals.format(number.doubleValue());
      return this == XML ? "<real>" + text + "</real>" : text;
    }
    return this == XML
        ? "<string>" + XmlReader.spell(value.toString()) + "</string>"
        : PlistCharacters.spell(value.toString(), false);
  }

  public List<String> entries(Map<?, ?> map) {
    return map.entrySet().stream()
        .map(each -> entry(each.getKey().toString(), value(each.getValue())))
        .toList();
  }

  public String comment(String text) {
    return this == XML
        ? "<!-- " + text.replaceAll("-(?=-)", "- ") + " -->"
        : "/* " + text.replace("*/", "* /") + " */";
  }

  private String entry(String key, String value) {
    return this == XML
        ? "<key>" + XmlReader.spell(key) + "</key>\n" + value
        : PlistCharacters.spell(key, key.matches("\\w+")) + " = " + value + ";";
  }

  private static String block(String open, List<String> parts, String separator, String close) {
    return open
        + ("\n" + String.join(separator + "\n", parts)).replace("\n", "\n\t")
        + "\n"
        + close;
  }
}
