package dev.oxp.workspace.api;

import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.tables.JsonFields;
import dev.oxp.workspace.tables.TableFiles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What a string or a number names, such as a role or a system. They are in name-kinds.json. */
public final class NameKind {
  private static final Map<String, NameKind> ALL =
      TableFiles.json("api/name-kinds.json").each(NameKind::new);

  public static final NameKind AI_MESSAGE = of("aiMessage");
  public static final NameKind AI_PARAMETER = of("aiParameter");
  public static final NameKind AI_STATE = of("aiState");
  public static final NameKind CALLBACK = of("callback");
  public static final NameKind CHOICE = of("choice");
  public static final NameKind COMMUNICATION = of("communication");
  public static final NameKind GALAXY = of("galaxy");
  public static final NameKind MISSION_VARIABLE = of("missionVariable");
  public static final NameKind SCREEN_ID = of("screenId");
  public static final NameKind SCRIPT_INFO = of("scriptInfo");
  public static final NameKind SYSTEM = of("system");
  public static final NameKind SYSTEM_NAME = of("systemName");
  public static final NameKind WORLD_SCRIPT = of("worldscript");

  /** The numbers that name something, both ends included. */
  public record Range(int min, int max) {}

  private final String id;
  private final String noun;
  private final List<String> values;
  private final List<String> usual;
  private final List<String> games;
  private final Optional<Namespace> namespace;
  private final Optional<Range> range;

  private NameKind(String id, JsonFields fields) {
    this.id = id;
    noun = fields.string("noun").orElseThrow();
    values = fields.strings("values");
    usual = fields.strings("usual");
    games = fields.strings("games");
    namespace = fields.string("namespace").map(Namespace::valueOf);
    range =
        fields
            .number("min")
            .map(min -> new Range(min.intValue(), fields.number("max").orElseThrow().intValue()));
  }

  /** The few words that one member or parameter alone has. */
  NameKind(List<String> values) {
    this.id = "";
    this.noun = "value";
    this.values = values;
    usual = List.of();
    games = List.of();
    namespace = Optional.empty();
    range = Optional.empty();
  }

  public static NameKind of(String id) {
    return Objects.requireNonNull(ALL.get(id), id);
  }

  public String id() {
    return id;
  }

  public String noun() {
    return noun;
  }

  /** Every word that it can be; none where packs can add their own. */
  public List<String> values() {
    return values;
  }

  /** The words that the game gives, where a pack or a translation may give others. */
  public List<String> usual() {
    return usual;
  }

  /** The names of this kind that the game's own scripts use. */
  public List<String> games() {
    return games;
  }

  /** Where such a name is looked up, if plists define it. */
  public Optional<Namespace> namespace() {
    return namespace;
  }

  /** Empty unless the names are numbers. */
  public Optional<Range> range() {
    return range;
  }

  @Override
  public String toString() {
    return noun;
  }
}
