package dev.oxp.gamelink.log;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Pieces of a message with {clues} between them. It never goes back over the text, as a regular
 * expression would, so no line of a log can make it slow.
 *
 * @param pieces one more than there are clues
 */
record MessagePattern(List<String> pieces, List<String> clues) {
  private static final Pattern CLUE = Pattern.compile("\\{(\\w*)}");
  private static final Pattern NAME = Pattern.compile("[\\w$]+");

  /** The clues that are one word. Any sentence with a full stop and a colon would fit otherwise. */
  private static final Set<String> NAMES = Set.of("owner", "method");

  static MessagePattern parse(String pattern) {
    List<String> clues = CLUE.matcher(pattern).results().map(clue -> clue.group(1)).toList();
    return new MessagePattern(List.of(CLUE.split(pattern, -1)), clues);
  }

  Optional<Map<String, String>> match(String text) {
    int at = text.indexOf(pieces.get(0));
    if (at < 0) {
      return Optional.empty();
    }
    at += pieces.get(0).length();
    Map<String, String> found = new LinkedHashMap<>();
    for (int i = 0; i < clues.size(); i++) {
      String next = pieces.get(i + 1);
      int end = i == clues.size() - 1 ? lastEnd(text, next, at) : text.indexOf(next, at);
      if (end < 0) {
        return Optional.empty();
      }
      String name = clues.get(i);
      if (!name.isEmpty()) {
        String value = text.substring(at, end).strip();
        if (NAMES.contains(name) && !NAME.matcher(value).matches()) {
          return Optional.empty();
        }
        found.put(name, value);
      }
      at = end + next.length();
    }
    return Optional.of(found);
  }

  /** A final full stop is the sentence's, and not one in a file's name. */
  private static int lastEnd(String text, String piece, int from) {
    if (piece.isEmpty()) {
      return text.length();
    }
    if (piece.equals(".")) {
      int inside = text.indexOf(". ", from);
      boolean isLast = text.endsWith(".") && text.length() > from;
      return isLast && (inside < 0 || text.indexOf('/', inside) >= 0) ? text.length() - 1 : inside;
    }
    return text.indexOf(piece, from);
  }

  /** A text with its clues filled in. */
  static String fill(String template, Map<String, String> clues) {
    return CLUE.matcher(template)
        .replaceAll(clue -> Matcher.quoteReplacement(clues.getOrDefault(clue.group(1), "")));
  }
}
