package dev.oxp.ide.completion;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.ide.FileView;
import dev.oxp.ide.hover.KeyNotes;
import dev.oxp.ide.notation.Blank;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.schema.Colour;
import dev.oxp.workspace.schema.Form;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.Type;
import dev.oxp.workspace.symbols.Namespace;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keys and values, from the schemas. */
record SchemaCompletion(FileView view, Cursor cursor, Names names) {
  private static final List<String> TRUTHS = List.of("yes", "no");

  Stream<Proposal> proposals() {
    return Expected.ofFrame(view.file(), cursor.frames()).stream()
        .flatMap(
            container ->
                cursor.isKey()
                    ? keys(container)
                    : container.inside(cursor.frame(), cursor.key(), cursor.index()).stream()
                        .flatMap(value -> values(container, value)));
  }

  private Stream<Proposal> keys(Expected container) {
    Stream<Proposal> listed =
        container.shape(cursor.frame()).stream()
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
                        Offer.of(
                            key.name(),
                            Proposal.Kind.KEY,
                            key.type().describe().replace("`", ""),
                            KeyNotes.of(key),
                            key.required() ? 0 : key.deprecated().isPresent() ? 2 : 1),
                        Blank.of(key, cursor.notation())));
    Stream<Proposal> named =
        container.map().stream()
            .flatMap(
                map ->
                    chosenKeys(map)
                        .filter(offer -> isNew(offer.snippet()))
                        .map(
                            offer ->
                                cursor.key(
                                    offer,
                                    map.value() instanceof Type.Shaped
                                        ? cursor.notation().dictionary(List.of("$1"))
                                        : cursor.notation().word("$1"))));
    return Stream.concat(listed, named);
  }

  private Stream<Offer> chosenKeys(Type.MapOf map) {
    if (map.key() instanceof Type.Name name) {
      return names.of(name.namespace());
    }
    if (cursor.frames().size() == 1 && view.file().is("planetinfo.plist")) {
      return IntStream.range(0, Galaxy.COUNT)
          .boxed()
          .flatMap(
              galaxy ->
                  names
                      .systems(galaxy)
                      .map(system -> system.writing(galaxy + " " + system.snippet())));
    }
    return cursor.frames().size() == 1 && view.file().is("shipdata-overrides.plist")
        ? names.of(Namespace.SHIP)
        : Stream.empty();
  }

  private boolean isNew(String key) {
    return !cursor.frame().entries.containsKey(key);
  }

  private Stream<Proposal> values(Expected container, Expected value) {
    if (view.file().isMission()) {
      List<Offer> special =
          new MissionValues(cursor, names)
              .of(container.shape(cursor.frame()), value.key())
              .toList();
      if (!special.isEmpty()) {
        return special.stream().map(cursor::whole);
      }
    }
    if (value.admits(Form.ROLES)) {
      return names.of(Namespace.ROLE).map(role -> cursor.part(role, cursor.typing().word()));
    } else if (value.admits(Form.SUBENTITY_LINE)
        && cursor.token().isQuoted()
        && cursor.typing().wordIndex() == 0) {
      return names
          .of(view.file().is("effectdata.plist") ? Namespace.EFFECT : Namespace.SHIP)
          .map(ship -> cursor.part(ship, cursor.typing().word()));
    } else if (value.admits(Form.CARGO) && cursor.typing().wordIndex() > 0) {
      return names.of(Namespace.COMMODITY).map(good -> cursor.part(good, cursor.typing().word()));
    }
    Stream<Offer> systems = value.key().isSystem() ? names.systems(0) : Stream.empty();
    return Stream.concat(systems, value.type().options().flatMap(type -> of(type, value.key())))
        .map(cursor::whole);
  }

  private Stream<Offer> of(Type type, Key key) {
    if (type instanceof Type.Name name) {
      // A ship cannot be like itself.
      return names
          .of(name.namespace())
          .filter(
              offer ->
                  !key.name().equals("like_ship") || !offer.label().equals(cursor.frame().name));
    }
    return !(type instanceof Form form)
        ? Stream.empty()
        : switch (form) {
          case ENUM -> Offer.words(key.choices().values());
          case BOOLEAN, CHANCE -> Offer.words(TRUTHS);
          case COLOR ->
              Colour.NAMED.entrySet().stream()
                  .map(
                      named ->
                          Offer.of(
                              named.getKey(), Proposal.Kind.COLOUR, "", named.getValue().hex(), 0));
          case CARGO -> names.of(Namespace.COMMODITY);
          case VERSION ->
              key.name().contains("oolite")
                  ? Offer.words(Facts.RELEASES.stream().map(Version::toString).toList())
                  : Stream.empty();
          case LEGACY_SCRIPT ->
              cursor.typing().wordIndex() > 0
                  ? Stream.empty()
                  : Facts.names(Facts.Table.LEGACY_METHODS, Facts.NEWEST)
                      .map(name -> Offer.of(name, Proposal.Kind.METHOD, "legacy command", "", 0));
          default -> Stream.empty();
        };
  }
}
