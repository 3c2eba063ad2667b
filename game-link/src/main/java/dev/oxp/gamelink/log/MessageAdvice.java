package dev.oxp.gamelink.log;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What to do about a class of the game's messages, when no one message is at hand. */
public final class MessageAdvice {
  private static final Pattern CLUE = Pattern.compile("\\{(\\w+)}");

  private MessageAdvice() {}

  /** A list in Markdown, with capitals for what a message would name. Empty if it is no fault. */
  public static Optional<String> of(String messageClass) {
    return Optional.of(
            MessageKind.ofClass(messageClass).stream()
                .filter(kind -> kind.severity().isPresent())
                .map(
                    kind ->
                        "- "
                            + CLUE.matcher(kind.advice())
                                .replaceAll(clue -> clue.group(1).toUpperCase(Locale.ROOT)))
                .distinct()
                .collect(joining("\n")))
        .filter(list -> !list.isEmpty())
        .map(list -> "What to do depends on the message's words:\n\n" + list);
  }
}
