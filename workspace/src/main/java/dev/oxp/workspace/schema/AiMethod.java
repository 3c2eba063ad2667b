package dev.oxp.workspace.schema;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.tables.JsonFields;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A method that AI plists may call.
 *
 * @param answers the messages that it may send back; # stands for a number
 * @param asks whether the answer is all that it is called for
 * @param finds whether it sets the found target, which can be used without waiting for an answer
 */
public record AiMethod(
    String name,
    String doc,
    Optional<Argument> argument,
    List<String> answers,
    boolean asks,
    boolean finds,
    Optional<String> deprecated) {

  /** What follows the method's name. docs/schemas.md lists the types. */
  public record Argument(String type, Key.Range range, Key.Choices choices, boolean optional) {
    public Optional<Namespace> namespace() {
      return switch (type) {
        case "file:ai" -> Optional.of(Namespace.AI);
        case "ref:role" -> Optional.of(Namespace.ROLE);
        default -> Optional.empty();
      };
    }
  }

  /** Its answers to one argument. Those of a die are listed up to so many sides. */
  public Stream<String> answers(String given, int mostSides) {
    int sides = (int) Math.max(0, Math.min(mostSides, Numerals.integer(given)));
    return answers.stream()
        .flatMap(
            answer ->
                answer.contains("#")
                    ? IntStream.rangeClosed(1, sides)
                        .mapToObj(side -> answer.replace("#", "" + side))
                    : Stream.of(answer));
  }

  /** Whether a word of an action is a role; the method's own name is word 0. */
  public boolean namesRoleAt(int word) {
    boolean takesOne =
        name.equals("setPrimaryRole:")
            || name.equals("spawn:")
            || argument.flatMap(Argument::namespace).equals(Optional.of(Namespace.ROLE));
    return word == 1 ? takesOne || takesRoles() : word > 1 && takesRoles();
  }

  private boolean takesRoles() {
    return name.contains("Any") && name.endsWith("Role:");
  }

  static AiMethod from(String name, JsonFields fields) {
    return new AiMethod(
        name,
        fields.string("doc").orElseThrow(),
        fields
            .object("argument")
            .map(
                a ->
                    new Argument(
                        a.string("type").orElseThrow(),
                        Key.Range.from(a),
                        Key.Choices.from(a),
                        a.flag("optional"))),
        fields.strings("answers"),
        fields.flag("asks"),
        fields.flag("finds"),
        fields.string("deprecated"));
  }
}
