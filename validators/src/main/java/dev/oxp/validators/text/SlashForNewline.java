package dev.oxp.validators.text;

import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.text.ExpandedText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

@RulePage(
    summary = "A text has `/n` where a line break, `\\n`, was meant.",
    why =
        """
        The player sees a slash and an n. A slash between words, as in `y/n` or `yes/no`, and one in a web
        address are not reported.
        """,
    wrong =
        """
        //- Config/missiontext.plist
        { tug_briefing = "Well done./n/nYour fee is waiting."; }
        """,
    right =
        """
        //- Config/missiontext.plist
        { tug_briefing = "Well done.\\n\\nYour fee is waiting."; }
        """)
public final class SlashForNewline implements Rule {
  private static final String SLASH_N = "/n";
  private static final Pattern RUN = Pattern.compile("(?:/n)++");
  private static final Pattern ADDRESS = Pattern.compile("(?:://|www\\.)\\S*");
  private static final Pattern SENTENCE_END = Pattern.compile("\\p{L}[.!?,:]");
  private static final Pattern LONE_LETTER = Pattern.compile("\\P{L}?\\p{L}");

  @Override
  public void checkFile(FileCheck file) {
    for (ExpandedText expanded : TextChecks.in(file)) {
      List<Word> slips = expanded.value().contains(SLASH_N) ? slips(expanded.value()) : List.of();
      if (!slips.isEmpty()) {
        report(file, expanded, slips);
      }
    }
  }

  private static List<Word> slips(String written) {
    String text = ADDRESS.matcher(written).replaceAll(found -> " ".repeat(found.group().length()));
    List<Word> slips = new ArrayList<>();
    for (MatchResult run : RUN.matcher(text).results().filter(r -> isBreak(text, r)).toList()) {
      for (int at = run.start(); at < run.end(); at += SLASH_N.length()) {
        slips.add(new Word(SLASH_N, at));
      }
    }
    return slips;
  }

  private static boolean isBreak(String text, MatchResult run) {
    String before = text.substring(Math.max(0, run.start() - 2), run.start());
    char next = run.end() < text.length() ? text.charAt(run.end()) : ' ';
    if (run.group().length() > SLASH_N.length() || Character.isUpperCase(next)) {
      return true;
    }
    return Character.isLowerCase(next)
        ? SENTENCE_END.matcher(before).matches()
        : !LONE_LETTER.matcher(before).matches() && "/._".indexOf(next) < 0;
  }

  private static void report(FileCheck file, ExpandedText expanded, List<Word> slips) {
    Finding finding =
        file.warning(
            expanded.span(slips.get(0)),
            "The player sees `/n` as written. A line break is `\\n`, with a backslash.");
    List<Edit> edits =
        slips.stream()
            .flatMap(slip -> expanded.find(slip).stream())
            .map(span -> new Edit(span, "\\n"))
            .toList();
    // XML has no escapes with a backslash.
    if (edits.size() == slips.size()
        && file.plist().format() == Plist.Format.OPENSTEP
        && "\"'".indexOf(file.file().source().text().charAt(expanded.text().getOffset())) >= 0) {
      finding.fix(new Fix("Write `\\n`", edits));
    }
  }
}
