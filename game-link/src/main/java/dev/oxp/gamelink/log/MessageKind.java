package dev.oxp.gamelink.log;

import dev.oxp.dsl.text.Severity;
import dev.oxp.workspace.tables.TableFiles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A row of messages.tsv, which explains its columns.
 *
 * @param severity empty if such a message is no fault
 */
record MessageKind(
    String messageClass,
    Optional<Severity> severity,
    MessagePattern pattern,
    String steps,
    String advice) {

  static final List<MessageKind> ALL =
      TableFiles.rows("/dev/oxp/gamelink/messages.tsv").stream().map(MessageKind::of).toList();

  /** For a message that the game marks with stars, and that the table lacks. */
  static final MessageKind OTHER =
      of(
          List.of(
              "*",
              "warning",
              "",
              "",
              "This may come from a pack's own script, or from the game itself."));

  private static MessageKind of(List<String> row) {
    return new MessageKind(
        row.get(0),
        Optional.of(row.get(1))
            .filter(word -> !word.equals("none"))
            .map(word -> Severity.valueOf(word.toUpperCase(Locale.ROOT))),
        MessagePattern.parse(row.get(2)),
        row.get(3),
        row.get(4));
  }

  static List<MessageKind> ofClass(String name) {
    return ALL.stream().filter(kind -> kind.covers(name)).toList();
  }

  private boolean covers(String name) {
    return messageClass.endsWith("*")
        ? name.regionMatches(0, messageClass, 0, messageClass.length() - 1)
        : name.equals(messageClass);
  }

  /** Whether it fits a message that has lost its end, too. */
  boolean isCatchAll() {
    return pattern.clues().contains("thrown") || pattern.pieces().equals(List.of(""));
  }
}
