package dev.oxp.ide.completion;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.ide.FileView;
import dev.oxp.ide.hover.KeyNotes;
import dev.oxp.ide.syntax.EmptyValueSnippet;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.schema.Colour;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.schema.Type;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Completes keys and values from the schemas. */
record SchemaCompletion(FileView view, Cursor cursor, NameProposals names) {
  private static final List<String> TRUTHS = List.of("yes", "no");

  Stream<Proposal> proposals() {
    return ExpectedValue.ofContainer(view.file(), cursor.containers()).stream()
        .flatMap(
            container ->
                cursor.isKey()
                    ? keys(container)
                    : container.inside(cursor.container(), cursor.key(), cursor.index()).stream()
                        .flatMap(value -> values(container, value)));
  }

  private Stream<Proposal> keys(ExpectedValue container) {
    Stream<Proposal> listed =
        container.shape(cursor.container()).stream()
            .flatMap(shape -> shape.keys().values().stream())
            .filter(
                key -> isNew(key.name()) && key.ignored().isEmpty() && key.replacement().isEmpty())
            .filter(
                key ->
                    key.since()
                        .filter(since -> since.isAfter(view.workspace().game().release()))
                        .isEmpty())
            .map(
                key ->
                    cursor.key(
                        Candidate.of(
                            key.name(),
                            Proposal.Kind.KEY,
                            key.type().describe().replace("`", ""),
                            KeyNotes.of(key),
                            key.required() ? 0 : key.deprecated().isPresent() ? 2 : 1),
                        EmptyValueSnippet.of(key, cursor.syntax())));
    Stream<Proposal> named =
        container.map().stream()
            .flatMap(
                map ->
                    chosenKeys(map)
                        .filter(candidate -> isNew(candidate.snippet()))
                        .map(
                            candidate ->
                                cursor.key(
                                    candidate,
                                    map.value() instanceof Type.Shaped
                                        ? cursor.syntax().dictionary(List.of("$1"))
                                        : cursor.syntax().word("$1"))));
    return Stream.concat(listed, named);
  }

  private Stream<Candidate> chosenKeys(Type.MapOf map) {
    if (map.key() instanceof Type.Name name) {
      return names.of(name.namespace());
    }
    if (cursor.containers().size() == 1 && view.file().is("planetinfo.plist")) {
      return IntStream.range(0, Galaxy.COUNT)
          .boxed()
          .flatMap(
              galaxy ->
                  names
                      .systems(galaxy)
                      .map(system -> system.writing(galaxy + " " + system.snippet())));
    }
    return cursor.containers().size() == 1 && view.file().is("shipdata-overrides.plist")
        ? names.of(Namespace.SHIP)
        : Stream.empty();
  }

  private boolean isNew(String key) {
    return !cursor.container().entries.containsKey(key);
  }

  private Stream<Proposal> values(ExpectedValue container, ExpectedValue value) {
    if (view.file().isMission()) {
      List<Candidate> special =
          new MissionValues(cursor, names)
              .of(container.shape(cursor.container()), value.key())
              .toList();
      if (!special.isEmpty()) {
        return special.stream().map(cursor::whole);
      }
    }
    if (value.admits(SimpleType.ROLES)) {
      return names.of(Namespace.ROLE).map(role -> cursor.part(role, cursor.string().word()));
    } else if (value.admits(SimpleType.SUBENTITY_LINE)
        && cursor.token().isQuoted()
        && cursor.string().wordIndex() == 0) {
      return names
          .of(view.file().is("effectdata.plist") ? Namespace.EFFECT : Namespace.SHIP)
          .map(ship -> cursor.part(ship, cursor.string().word()));
    } else if (value.admits(SimpleType.CARGO) && cursor.string().wordIndex() > 0) {
      return names.of(Namespace.COMMODITY).map(good -> cursor.part(good, cursor.string().word()));
    }
    Stream<Candidate> systems = value.key().isSystem() ? names.systems(0) : Stream.empty();
    return Stream.concat(systems, value.type().options().flatMap(type -> of(type, value.key())))
        .map(cursor::whole);
  }

  private Stream<Candidate> of(Type type, Key key) {
    if (type instanceof Type.Name name) {
      // A ship cannot be like itself.
      return names
          .of(name.namespace())
          .filter(
              candidate ->
                  !key.name().equals("like_ship")
                      || !candidate.label().equals(cursor.container().name));
    }
    return !(type instanceof SimpleType form)
        ? Stream.empty()
        : switch (form) {
          case ENUM -> Candidate.words(key.choices().values());
          case BOOLEAN, CHANCE -> Candidate.words(TRUTHS);
          case COLOR ->
              Colour.NAMED.entrySet().stream()
                  .map(
                      named ->
                          Candidate.of(
                              named.getKey(), Proposal.Kind.COLOUR, "", named.getValue().hex(), 0));
          case CARGO -> names.of(Namespace.COMMODITY);
          case VERSION ->
              key.name().contains("oolite")
                  ? Candidate.words(Facts.RELEASES.stream().map(Version::toString).toList())
                  : Stream.empty();
          case LEGACY_SCRIPT ->
              cursor.string().wordIndex() > 0
                  ? Stream.empty()
                  : Facts.names(Facts.Table.LEGACY_METHODS, Facts.NEWEST)
                      .map(
                          name ->
                              Candidate.of(name, Proposal.Kind.METHOD, "legacy command", "", 0));
          default -> Stream.empty();
        };
  }
}
