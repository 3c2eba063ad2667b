package dev.oxp.preview.mission;

import static dev.oxp.preview.page.Tag.tag;

import com.google.common.base.Ascii;
import dev.oxp.dsl.model.Computed;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.workspace.inference.ApiArguments;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.scripts.Script;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A mission for the board, as far as its text tells.
 *
 * @param name its name in a mission file; a script's mission has none
 */
public record BoardMission(FileView file, Mission mission, Optional<String> name, Span span) {

  private static final int LONGEST_TITLE = 80;
  private static final int LONGEST_EXPRESSION = 400;

  public static List<BoardMission> in(FileView file) {
    if (file.file().isScript()) {
      return posted(file).stream()
          .filter(Mission.class::isInstance)
          .map(found -> new BoardMission(file, (Mission) found, Optional.empty(), found.span()))
          .toList();
    }
    return MissionFiles.entries(file.file()).stream()
        .filter(entry -> entry.getValue() instanceof Mission)
        .map(
            entry ->
                new BoardMission(
                    file, (Mission) entry.getValue(), Optional.of(entry.name()), entry.span()))
        .toList();
  }

  /** What a script's calls give the board. An object that several calls give counts once. */
  static Collection<Value> posted(FileView file) {
    Map<Span, Value> posted = new LinkedHashMap<>();
    if (file.file().isScript() && file.file().text().contains(ApiArguments.ADD_MISSION)) {
      ApiArguments.missions(file.workspace(), Script.of(file.file()))
          .forEach(value -> posted.putIfAbsent(value.span(), value));
    }
    return posted.values();
  }

  public String title() {
    return mission
        .string("description")
        .filter(text -> !text.isBlank())
        .map(text -> Ascii.truncate(text, LONGEST_TITLE, "…"))
        .or(() -> name)
        .orElse("The mission at line " + file.source().line(span.start()));
  }

  /** Whether the field's value is known only when the script runs. */
  boolean isComputed(String field) {
    return mission.value(field).filter(Computed.class::isInstance).isPresent();
  }

  /** Whether the object goes through code that may give it more fields. */
  boolean isOpen() {
    return mission.getEntries().stream().anyMatch(entry -> entry.getKey() instanceof Computed);
  }

  /** Empty if it is not known. */
  Optional<Double> amount(String field) {
    Optional<Value> value = mission.value(field);
    return value.isEmpty()
        ? Optional.of(GameData.EMPTY.as("BBMission").number(field))
        : value.flatMap(Values::number).filter(Double::isFinite);
  }

  /** Empty if it is not known. */
  Optional<Boolean> flag(String field) {
    return flag(mission, "BBMission", field);
  }

  /** Any text but the empty one is true, since the board is written in JavaScript. */
  static Optional<Boolean> flag(Dictionary owner, String shape, String field) {
    Optional<Value> value = owner.value(field);
    return value.isEmpty()
        ? Optional.of(GameData.EMPTY.as(shape).flag(field))
        : value.get() instanceof Text text
            ? Optional.of(!text.getValue().isEmpty())
            : Values.bool(value.get());
  }

  /** A value's text, or else its expression, linked to its source. */
  Tag show(Value value, ViewBuilder builder) {
    return Values.string(value)
        .map(text -> link(value, text, builder))
        .orElseGet(() -> expression(value, builder));
  }

  Tag link(Value value, String text, ViewBuilder builder) {
    return builder.link(tag("span", text), new Location(file, value.span()));
  }

  Tag expression(Value value, ViewBuilder builder) {
    return expression(file, value, builder);
  }

  static Tag expression(FileView file, Value value, ViewBuilder builder) {
    String written = file.source().text(value.span()).replaceAll("\\s+", " ");
    return builder.link(
        tag("code", Ascii.truncate(written, LONGEST_EXPRESSION, "…"))
            .withClass("computed", value instanceof Computed),
        new Location(file, value.span()));
  }
}
