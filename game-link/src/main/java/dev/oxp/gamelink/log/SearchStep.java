package dev.oxp.gamelink.log;

import java.util.Map;

/**
 * Something to look for in a pack: an entry by its key, its value or both; or else a name, which is
 * that of a file or of a script's member. What is left out is empty.
 */
public record SearchStep(String key, String value, String name) {
  static SearchStep of(String template, Map<String, String> clues) {
    int sign = template.indexOf('=');
    return sign < 0
        ? new SearchStep("", "", MessagePattern.fill(template, clues))
        : new SearchStep(
            MessagePattern.fill(template.substring(0, sign), clues),
            MessagePattern.fill(template.substring(sign + 1), clues),
            "");
  }
}
