package dev.oxp.workspace.schema;

import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Facts.Table;
import dev.oxp.workspace.tables.TableFiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The methods and messages of AI plists. They are the same in every release that we know. */
public final class AiVocabulary {
  public static final Map<String, AiMethod> METHODS =
      TableFiles.json("ai/methods.json").each(AiMethod::from);

  /** A message that the game sends, and the wrong names that authors give it. */
  public record Message(String doc, List<String> mistakes) {}

  /** In a name, # stands for a number. */
  public static final Map<String, Message> MESSAGES =
      TableFiles.json("ai/messages.json")
          .each(
              (name, fields) ->
                  new Message(fields.string("doc").orElseThrow(), fields.strings("mistakes")));

  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private AiVocabulary() {}

  /** What the game writes in place of an old name: a method, perhaps with an argument. */
  public static Optional<String> alias(String name) {
    return Facts.find(Table.AI_ALIASES, name, Facts.NEWEST).map(fact -> fact.details().get(0));
  }

  /** The method that a name calls, through any alias; empty if the whitelist refuses it. */
  public static Optional<AiMethod> method(String name) {
    String real = alias(name).map(action -> action.split(" ")[0]).orElse(name);
    return Facts.find(Table.AI_METHODS, real, Facts.NEWEST).map(unused -> METHODS.get(real));
  }

  /** Every name that the game accepts. */
  public static Stream<String> methodNames() {
    return Stream.concat(
        Facts.names(Table.AI_METHODS, Facts.NEWEST), Facts.names(Table.AI_ALIASES, Facts.NEWEST));
  }

  /** A message's name as the tables spell it. */
  public static String generic(String message) {
    return NUMBER.matcher(message).replaceAll("#");
  }
}
