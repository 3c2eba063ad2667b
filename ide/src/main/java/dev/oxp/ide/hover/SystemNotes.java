package dev.oxp.ide.hover;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.ide.systems.SystemPlace;
import dev.oxp.workspace.systems.Galaxies;
import dev.oxp.workspace.systems.SystemKey;
import java.util.List;
import java.util.Optional;

/** Describes a system, with the changes from the packs' planetinfo.plist. */
record SystemNotes(Galaxies galaxies) {
  Optional<String> of(SystemPlace place) {
    List<SystemKey> keys = place.systems(galaxies);
    String others =
        keys.stream()
            .skip(1)
            .map(
                key -> MarkdownEscape.text(system(key).name()) + " in galaxy " + (key.galaxy() + 1))
            .collect(joining(", "));
    return keys.stream()
        .findFirst()
        .map(
            key ->
                MarkdownEscape.paragraphs(
                    of(key), others.isEmpty() ? "" : "Elsewhere it is " + others + "."));
  }

  private String of(SystemKey key) {
    StarSystem system = system(key);
    return MarkdownEscape.paragraphs(
        "**%s**, system %s in galaxy %s"
            .formatted(MarkdownEscape.text(system.name()), key.system(), key.galaxy() + 1),
        "- %s, %s\n- Tech level %s\n- %s billion %s"
            .formatted(
                system.government().label(),
                system.economy().label(),
                system.techLevel(),
                Numerals.format(system.population() / 10.0),
                MarkdownEscape.text(system.inhabitants())),
        MarkdownEscape.text(system.description()));
  }

  private StarSystem system(SystemKey key) {
    return galaxies.galaxy(key.galaxy()).system(key.system());
  }
}
