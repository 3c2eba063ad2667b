package dev.oxp.preview.ship;

import static dev.oxp.preview.page.Tag.tag;
import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.mesh.Mesh;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.ide.FileView;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.ships.Effects;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A ship, a visual effect or a bare model in 3D, with its figures and parts beside it. */
public final class ShipPreview {
  private static final String SHIPS = "shipdata.plist";
  private static final String EFFECTS = "effectdata.plist";

  private ShipPreview() {}

  public static List<PreviewSubject> subjects(FileView file) {
    PackFile own = file.file();
    if (own.isModel()) {
      return List.of(
          new PreviewSubject(
              "ship",
              "model",
              own.name(),
              new Span(0, own.text().length()),
              Optional.of("Preview model"),
              builder -> drawModel(file, builder)));
    } else if (!own.is(SHIPS) && !own.is("shipdata-overrides.plist") && !own.is(EFFECTS)) {
      return List.of();
    }
    return own.plist()
        .entries()
        .flatMap(
            entry ->
                Values.dictionary(entry.getValue())
                    .map(body -> subject(file, entry, body))
                    .stream())
        .toList();
  }

  private static PreviewSubject subject(FileView file, Entry entry, Dictionary body) {
    String key = entry.name();
    return new PreviewSubject(
        "ship",
        key,
        lookup(file, plist(file))
            .apply(key)
            .flatMap(ship -> ship.string("name"))
            .or(() -> body.string("name"))
            .map(name -> name + " (" + key + ")")
            .orElse(key),
        entry.span(),
        Optional.of(file.file().is(EFFECTS) ? "Preview effect" : "Preview ship"),
        builder -> drawEntry(file, builder, key));
  }

  private static String plist(FileView file) {
    return file.file().is(EFFECTS) ? EFFECTS : SHIPS;
  }

  /** Shows the ship that the game ends up with, which may not be the one in this file. */
  private static void drawEntry(FileView file, ViewBuilder builder, String key) {
    String plist = plist(file);
    Function<String, Optional<ResolvedShip>> lookup = lookup(file, plist);
    Optional<ResolvedShip> found = lookup.apply(key);
    if (found.isEmpty()) {
      builder.note(
          file.file().is(plist)
              ? "This entry cannot be read."
              : "No pack at hand has a ship " + Wording.code(key) + " for this to override.");
      return;
    }
    ResolvedShip ship = found.get();
    if (!ship.isComplete()) {
      String last = ship.oldestAncestor();
      Optional<String> parent =
          (last.equals(key) ? found : lookup.apply(last))
              .flatMap(one -> one.string(file.file().is(EFFECTS) ? "like_effect" : "like_ship"));
      builder.note(
          Wording.code(last)
              + " is like "
              + Wording.code(parent.orElse(""))
              + (ship.ending() == ResolvedShip.Ending.CYCLE
                  ? ", which closes a circle."
                  : ", which no pack at hand has."));
    } else if (ship.string("model").isEmpty()) {
      builder.note(Wording.code(key) + " has no `model`.");
    }
    draw(file, builder, plist, ship);
  }

  /** A model has no materials of its own, so it is shown as an entry of its pack that uses it. */
  private static void drawModel(FileView file, ViewBuilder builder) {
    String plist = entryUsing(file, SHIPS).isPresent() ? SHIPS : EFFECTS;
    ResolvedShip ship =
        entryUsing(file, plist)
            .orElse(new ResolvedShip(List.of(""), ResolvedShip.Ending.COMPLETE, Map.of()));
    draw(file, builder, plist, ship);
  }

  private static Optional<ResolvedShip> entryUsing(FileView model, String plist) {
    Function<String, Optional<ResolvedShip>> lookup = lookup(model, plist);
    return model
        .pack()
        .entries(plist)
        .flatMap(declared -> lookup.apply(declared.entry().name()).stream())
        .filter(
            one -> one.string("model").filter(model.file().name()::equalsIgnoreCase).isPresent())
        .min(
            Comparator.comparing(
                one -> one.value("materials").or(() -> one.value("shaders")).isEmpty()));
  }

  /** Finds the entries of one plist by their keys. */
  private static Function<String, Optional<ResolvedShip>> lookup(FileView file, String plist) {
    return plist.equals(EFFECTS)
        ? Effects.in(file.workspace())::effect
        : ShipRegistry.of(file.workspace())::ship;
  }

  private static void draw(FileView file, ViewBuilder builder, String plist, ResolvedShip ship) {
    AssetFinder assets = new AssetFinder(file.workspace(), builder);
    Optional<PackFile> model =
        file.file().isModel()
            ? Optional.of(file.file())
            : ship.string("model").flatMap(name -> assets.file(Namespace.MODEL, name));
    ShipScene scene = new ShipScene();
    ValueOrigins origins = new ValueOrigins(file, builder, plist);
    if (file.file().is(plist)) {
      rivalry(file, origins.entries(ship.key())).ifPresent(builder::note);
    }
    UniformValues bindings = new UniformValues(ship);
    Materials materials = new Materials(scene, builder, assets, bindings);
    Tag parts =
        new ShipAssembler(scene, builder, assets, materials, origins, lookup(file, plist))
            .build(ship, model);
    ShipMarkers.add(ship, scene);
    assets.report();

    Tag panel = tag("aside", bindings.sliders()).set("id", "panel");
    if (file.file().isModel() && !ship.key().isEmpty()) {
      panel.add(tag("p", "As the model of ", origins.ship(ship.key()), "."));
    }
    if (plist.equals(SHIPS)
        && Stream.of("max_flight_speed", "max_energy").anyMatch(ship.properties()::containsKey)) {
      panel.add(ShipComparison.of(ship, ShipRegistry.of(file.workspace())));
    }
    if (!ship.key().isEmpty()) {
      panel.add(new ShipFigures(ship, origins).sections());
    }
    panel.add(
        tag(
            "section",
            tag("h2", "Parts"),
            model.map(
                own ->
                    tag(
                        "p",
                        origins.link(tag("code", own.name()), own),
                        Assets.mesh(own).map(mesh -> size(mesh, ShipAssembler.scale(ship))))),
            parts,
            assets.shaders().stream()
                .map(shader -> tag("p", origins.link(tag("code", shader.name()), shader)))));
    builder.add(
        tag(
            "div.split",
            tag(
                "div.stage",
                tag("div.frame", canvas(), tag("svg.marks").set("id", "marks")),
                ShipMarkers.switches(scene)),
            panel));
    builder.data(scene);
  }

  /** Says which entry is shown, if another pack has one of the same key. */
  private static Optional<String> rivalry(FileView file, List<ValueOrigins.Written> entries) {
    List<FileView> others =
        entries.stream()
            .map(ValueOrigins.Written::view)
            .filter(view -> !view.file().equals(file.file()))
            .filter(view -> file.workspace().packs().contains(view.pack()))
            .toList();
    if (others.isEmpty()) {
      return Optional.empty();
    }
    FileView last = entries.get(entries.size() - 1).view();
    return Optional.of(
        last.file().equals(file.file())
            ? "This entry replaces that of "
                + Wording.series(others.stream().map(view -> view.pack().name()).toList(), "and")
                + ", as long as the game loads this pack later."
            : "The game loads "
                + Wording.code(last.pack().name() + "/" + last.file().path())
                + " later, and its entry replaces this one whole. That entry is shown.");
  }

  private static Tag canvas() {
    return tag("canvas")
        .set("id", "ship")
        .set("tabindex", 0)
        .set("role", "application")
        .set(
            "aria-label",
            "The ship. Arrow keys turn it, or with Shift move it; + and - zoom, and 0 fits it.");
  }

  private static Tag size(Mesh mesh, double scale) {
    return tag(
        "span.faint",
        " " + Wording.count(mesh.faces().size(), "face") + ", ",
        Stream.<ToDoubleFunction<Mesh.Vector>>of(Mesh.Vector::x, Mesh.Vector::y, Mesh.Vector::z)
            .map(axis -> mesh.vertices().stream().mapToDouble(axis).summaryStatistics())
            .map(
                range ->
                    range.getCount() == 0 ? 0 : Math.abs(scale) * (range.getMax() - range.getMin()))
            .map(metres -> Tag.text(Math.rint(metres * 10) / 10))
            .collect(joining(" × ", "", " m")));
  }
}
