package dev.oxp.dsl.story;

import dev.oxp.dsl.model.Deadline;
import dev.oxp.dsl.model.StoryNode;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A story, a line of one, or an operand: a node of the model, read by the names in its rule. */
public record Phrase(StoryNode node) {
  /** The role of the phrases in a block. */
  public static final String LINES = "lines";

  private static final Set<Form> STEPS = Set.copyOf(Form.STEP.members());

  public Form form() {
    return Form.named(node.getRule());
  }

  public boolean is(Form form) {
    return form() == form;
  }

  /** All of it, with its block. */
  public Span span() {
    return node.span();
  }

  /** The feature of its parent's rule that it fills. */
  public String role() {
    return node.getRole();
  }

  /** Whether one of its own keywords is this. */
  public boolean has(String word) {
    return node.getWords().contains(word);
  }

  /** Its own keywords, as the grammar spells them. */
  public String wording() {
    return String.join(" ", node.getWords());
  }

  /** Which of its form's {@link Form#wordings} it is: the game's number for a government, say. */
  public int index() {
    return form().wordings().indexOf(wording());
  }

  /** Its operands, and then its lines. */
  public Stream<Phrase> children() {
    return node.getParts().stream().map(Phrase::new);
  }

  public List<Phrase> parts(String role) {
    return children().filter(part -> part.role().equals(role)).toList();
  }

  public Optional<Phrase> part(String role) {
    return parts(role).stream().findFirst();
  }

  /** An operand that its rule does not let it do without. */
  public Phrase get(String role) {
    return part(role).orElseThrow();
  }

  public List<Phrase> lines() {
    return parts(LINES);
  }

  public List<Phrase> lines(Form form) {
    return lines().stream().filter(line -> line.is(form)).toList();
  }

  public Optional<Phrase> line(Form form) {
    return lines(form).stream().findFirst();
  }

  /** The lines of its block that happen in turn, without its facts and its {@code when}s. */
  public List<Phrase> steps() {
    return lines().stream().filter(line -> STEPS.contains(line.form())).toList();
  }

  /** This phrase and all that is in it, in the order written. */
  public Stream<Phrase> all() {
    return Stream.concat(Stream.of(this), children().flatMap(Phrase::all));
  }

  public Optional<Phrase> parent() {
    return node.eContainer() instanceof StoryNode parent
        ? Optional.of(new Phrase(parent))
        : Optional.empty();
  }

  /** What it is in, from the innermost out. */
  public Stream<Phrase> ancestors() {
    return parent().stream().flatMap(outer -> Stream.concat(Stream.of(outer), outer.ancestors()));
  }

  /** The single word, text, number or length of time that it is. */
  public Optional<Value> value() {
    return Optional.ofNullable(node.getValue());
  }

  /** Its value as text; empty if it has none. */
  public String string() {
    return value().flatMap(Values::string).orElse("");
  }

  /** Its value as a number, or a length of time in seconds. */
  public double number() {
    return node.getValue() instanceof Deadline time
        ? time.getSeconds()
        : value().flatMap(Values::number).orElseThrow();
  }

  /** The name that this line declares; empty if it declares none. */
  public String name() {
    return part("name").map(Phrase::string).orElse("");
  }

  /** Whether this is a name, at the place where it is declared. */
  public boolean isDeclaration() {
    return role().equals("name");
  }
}
