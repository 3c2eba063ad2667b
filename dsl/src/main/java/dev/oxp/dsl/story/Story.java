package dev.oxp.dsl.story;

import dev.oxp.dsl.model.MissionFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A story of a mission file. Lines that could not be read are left out of it. */
public record Story(Phrase phrase) {
  /** What a story's own mission variables end in, after its name and an underscore. */
  public static final List<String> STATE = List.of("status", "id", "stage", "ending", "progress");

  public static List<Story> in(MissionFile file) {
    return file.getStories().stream().map(node -> new Story(new Phrase(node))).toList();
  }

  public String name() {
    return phrase.name();
  }

  /** Whether it has no syntax error, so that nothing is left out and all its own names exist. */
  public boolean isSound() {
    return !phrase.node().isGuessed();
  }

  public Optional<Phrase> fact(Form form) {
    return phrase.line(form);
  }

  public String title() {
    return fact(Form.TITLE).map(title -> title.get("text").string()).orElse(name());
  }

  /** Its galaxy as {@code galaxyNumber} counts, from 0; none if every galaxy offers it. */
  public Optional<Integer> galaxy() {
    return fact(Form.GALAXY).map(line -> line.get("galaxy").index());
  }

  public boolean isOnBoard() {
    return fact(Form.OFFERED_ON).filter(line -> line.has("board")).isPresent();
  }

  public List<Phrase> stages() {
    return phrase.lines(Form.STAGE);
  }

  public List<Phrase> endings() {
    return phrase.lines(Form.ENDING);
  }

  public List<Phrase> ships() {
    return phrase.lines(Form.SHIP);
  }

  /** Every phrase of one form, in the order written. */
  public Stream<Phrase> all(Form form) {
    return phrase.all().filter(each -> each.is(form));
  }

  /** The line that declares a name of this form, such as {@code STAGE_NAME}. */
  public Optional<Phrase> declaration(Form kind, String name) {
    return phrase.lines().stream()
        .filter(line -> line.part("name").filter(own -> own.is(kind)).isPresent())
        .filter(line -> line.name().equals(name))
        .findFirst();
  }

  /** The mission variables that its script keeps, without {@code mission_}. */
  public List<String> missionVariables() {
    return Stream.concat(STATE.stream(), phrase.lines(Form.VARIABLE).stream().map(Phrase::name))
        .map(ending -> name() + "_" + ending)
        .toList();
  }
}
