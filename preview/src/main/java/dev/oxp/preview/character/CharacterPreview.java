package dev.oxp.preview.character;

import static dev.oxp.preview.page.Tag.tag;
import static dev.oxp.preview.page.ViewParts.prose;
import static dev.oxp.preview.page.ViewParts.row;
import static dev.oxp.preview.page.ViewParts.table;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.world.StaticPreview;
import dev.oxp.simulation.entities.Person;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** An entry of characters.plist: who the game makes of it, and what bringing them in pays. */
public final class CharacterPreview {
  /** Enough samples to show whether a part is random. */
  private static final int ROLLED = 200;

  private static final int SHOWN = 5;

  /** A part of a person, and the keys that set it, of which the first counts. */
  private record Part(String label, Function<Person, Object> of, List<String> keys) {}

  private final FileView file;
  private final Dictionary body;
  private final ViewBuilder builder;
  private final World world;

  private CharacterPreview(FileView file, Dictionary body, ViewBuilder builder, World world) {
    this.file = file;
    this.body = body;
    this.builder = builder;
    this.world = world;
  }

  public static List<PreviewSubject> subjects(FileView file) {
    return StaticPreview.entries(file, "characters.plist")
        .flatMap(
            entry ->
                Values.dictionary(entry.getValue()).stream()
                    .map(
                        body ->
                            new PreviewSubject(
                                "character",
                                entry.name(),
                                entry.name(),
                                entry.span(),
                                Optional.of("Preview character"),
                                builder ->
                                    StaticPreview.draw(
                                        file,
                                        builder,
                                        StaticPreview.LAVE,
                                        world ->
                                            new CharacterPreview(file, body, builder, world)
                                                .draw()))))
        .toList();
  }

  private void draw() {
    GameData entry = GameData.of(body);
    List<Person> people =
        Stream.generate(() -> world.fleet.people.from(entry)).limit(ROLLED).distinct().toList();
    List<Part> parts = parts();
    List<Part> varying =
        parts.stream().filter(part -> people.stream().map(part.of).distinct().count() > 1).toList();
    entry
        .string("origin")
        .filter(origin -> varying.stream().anyMatch(part -> part.keys.contains("origin")))
        .ifPresent(
            origin ->
                builder.note(
                    "The first galaxy has no system "
                        + Wording.code(origin)
                        + ", so there the game picks any."));
    Person first = people.get(0);
    builder.add(
        tag(
            "table.person",
            parts.stream()
                .map(
                    part ->
                        tag(
                            "tr",
                            tag("th", part.label).set("scope", "row"),
                            tag("td", part.of.apply(first)),
                            cause(part, varying.contains(part))))),
        tag(
            "p.faint",
            "As in the first galaxy. A pilot who ejects also takes on the ship's bounty."));
    if (!varying.isEmpty()) {
      builder.add(
          tag("h2", "Other samples"),
          tag(
              "div.samples",
              table(
                  varying.stream().map(Part::label).toList(),
                  people.stream()
                      .skip(1)
                      .limit(SHOWN)
                      .map(
                          person ->
                              row(varying.stream().map(part -> part.of.apply(person)).toArray())))),
          StaticPreview.moreButton(builder));
    }
    builder.add(tag("h2", "On arrival"));
    handler().ifPresentOrElse(builder::add, () -> builder.add(new Arrival(world, first).draw()));
  }

  private List<Part> parts() {
    return List.of(
        new Part("Name", Person::name, List.of("name")),
        new Part("Description", Person::description, List.of("short_description")),
        new Part("Species", Person::species, List.of()),
        new Part(
            "Home", person -> world.universe.systems.name(0, person.origin()), List.of("origin")),
        new Part("Bounty", Person::bounty, List.of("bounty", "legal_status")),
        new Part("Insurance", Person::insurance, List.of("insurance")));
  }

  private Tag cause(Part part, boolean varies) {
    return varies
        ? tag("td.chance", "by chance")
        : tag(
            "td.faint",
            part.keys.stream()
                .flatMap(key -> body.entry(key).stream())
                .findFirst()
                .map(given -> List.<Object>of("fixed by ", link(given)))
                .orElse(List.of("fixed, as generated")));
  }

  /** The script's handler, if any. The game ignores a script that it cannot load. */
  private Optional<Tag> handler() {
    Optional<Entry> script = body.entry("script");
    String name = body.string("script").orElse("");
    if (script.isPresent() && world.events.exists(Namespace.SCRIPT, name)) {
      return Optional.of(
          tag(
              "p.handled",
              "The ",
              link(script.get()),
              " ",
              tag("code", name),
              prose(
                  " handles this character. The game calls its `unloadCharacter`, and itself pays"
                      + " and reports nothing.")));
    }
    script.ifPresent(
        unused ->
            builder.note(
                "There is no script "
                    + Wording.code(name)
                    + ", so the game goes on as if none were named."));
    return body.entry("script_actions")
        .filter(actions -> actions.getValue() instanceof Array)
        .map(
            actions ->
                tag(
                    "p.handled",
                    "The ",
                    link(actions),
                    " handle this character. The game runs them, and itself pays and reports"
                        + " nothing."));
  }

  private Tag link(Entry entry) {
    return builder.link(tag("code", entry.name()), new Location(file, entry.span()));
  }
}
