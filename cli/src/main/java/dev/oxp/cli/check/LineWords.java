package dev.oxp.cli.check;

import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.schema.AiVocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/**
 * What {@code format} and {@code --fix} leave unchanged of a text: its words and opening brackets.
 * Layout, separators, quotes, comments and letter case do not count, nor does the age of an AI
 * method's name.
 */
final class LineWords {
  private static final Pattern STRING_OR_DROPPED =
      Pattern.compile(
          "(\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"|<(?:string|key)>[^<\\r\\n]*+)"
              + "|//.*|/\\*.*?\\*/|<!--.*?-->|<(?:[/?!]|plist)[^<>]*+>");
  private static final Pattern WORD =
      Pattern.compile("(?:[\\p{L}\\p{N}]|&#x?\\p{XDigit}++;)++|&\\w++;|[({]");
  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}({]");

  private final List<String> words = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();

  LineWords(String text) {
    Matcher word = WORD.matcher(STRING_OR_DROPPED.matcher(text).replaceAll(LineWords::blanked));
    while (word.find()) {
      String plain = plain(word.group());
      if (!plain.isEmpty()) {
        words.add(plain);
        starts.add(word.start());
      }
    }
  }

  private static String blanked(MatchResult found) {
    return found.group(1) == null ? " ".repeat(found.end() - found.start()) : "$0";
  }

  private static String plain(String word) {
    String current =
        AiVocabulary.alias(word)
            .or(() -> AiVocabulary.alias(word + ":"))
            .orElseGet(() -> StringEscapeUtils.unescapeXml(word));
    return Layout.fold(NO_WORD.matcher(current).replaceAll(""));
  }

  /**
   * Whether the words of a line still stand in this text, around a finding. A line without words,
   * such as {@code "";}, fits a finding without any.
   *
   * @param isCut whether the line may start and end in the middle of a word
   */
  boolean holdsAround(LineWords line, boolean isCut, Span finding) {
    int margin = isCut && line.words.size() > 2 ? 1 : 0;
    List<String> sought = line.words.subList(margin, line.words.size() - margin);
    int found = Collections.binarySearch(starts, finding.start());
    // An offset between two words, as at a quote, may belong to either.
    int after = found < 0 ? -found - 1 : found;
    int before = found < 0 ? after - 1 : found;
    if (sought.isEmpty()) {
      return after == starts.size() || starts.get(after) >= finding.end();
    }
    int from = Math.max(0, before - margin - sought.size() + 1);
    int to = Math.min(words.size(), after + margin + sought.size());
    return from < to && Collections.indexOfSubList(words.subList(from, to), sought) >= 0;
  }
}
