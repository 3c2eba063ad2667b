package dev.oxp.eclipse.assistance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

/**
 * A completion's text, with the defaults filled in.
 *
 * @param fields in the order of Tab, each with all the places that show it
 * @param exit where the cursor ends
 */
record ExpandedSnippet(String text, List<List<IRegion>> fields, int exit) {
  private static final Pattern PART =
      Pattern.compile("\\\\([\\\\$}])|\\$\\{(\\d+):((?:\\\\.|[^}\\\\])*+)}|\\$(\\d+)");

  static ExpandedSnippet plain(String text) {
    return new ExpandedSnippet(text, List.of(), text.length());
  }

  static ExpandedSnippet parse(String source) {
    StringBuilder text = new StringBuilder();
    Map<Integer, List<IRegion>> fields = new TreeMap<>();
    Matcher part = PART.matcher(source);
    while (part.find()) {
      part.appendReplacement(text, "");
      if (part.group(1) != null) {
        text.append(part.group(1));
      } else {
        String value = Objects.toString(part.group(3), "").replaceAll("\\\\([\\\\$}])", "$1");
        int number = Integer.parseInt(Objects.requireNonNullElse(part.group(2), part.group(4)));
        fields
            .computeIfAbsent(number, unused -> new ArrayList<>())
            .add(new Region(text.length(), value.length()));
        text.append(value);
      }
    }
    part.appendTail(text);
    List<IRegion> exit = fields.remove(0);
    return new ExpandedSnippet(
        text.toString(),
        List.copyOf(fields.values()),
        exit == null ? text.length() : exit.get(0).getOffset());
  }
}
