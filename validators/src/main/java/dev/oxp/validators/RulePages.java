package dev.oxp.validators;

import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;

/** Makes each rule's page, in Markdown, from its {@link RulePage}. */
public final class RulePages {
  private static final String FILE_MARK = "//- ";

  private RulePages() {}

  public static String summary(Rule rule) {
    return rule.getClass().getAnnotation(RulePage.class).summary();
  }

  public static String page(Rule rule) {
    RulePage page = rule.getClass().getAnnotation(RulePage.class);
    String text = "# " + rule.name() + "\n\n" + page.summary() + "\n\n" + page.why();
    if (page.wrong().isEmpty()) {
      return text;
    }
    return text + "\n## Wrong\n" + example(page.wrong()) + "\n## Right\n" + example(page.right());
  }

  private static String example(String files) {
    StringBuilder shown = new StringBuilder();
    for (String line : files.lines().toList()) {
      if (line.startsWith(FILE_MARK)) {
        shown.append("\n`").append(line.substring(FILE_MARK.length())).append("`\n\n");
      } else {
        shown.append(line.isEmpty() ? "" : "    " + line).append('\n');
      }
    }
    return shown.toString();
  }
}
