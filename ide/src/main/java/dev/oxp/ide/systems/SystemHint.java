package dev.oxp.ide.systems;

import dev.oxp.ide.FileView;
import dev.oxp.workspace.systems.Galaxies;
import java.util.List;

/** A system's name, to show after its number. */
public record SystemHint(int offset, String label) {
  public static List<SystemHint> in(FileView view) {
    return SystemPlaces.in(view)
        .filter(place -> place.id().isPresent())
        .flatMap(
            place -> {
              Galaxies galaxies = Galaxies.of(view.workspace());
              return place.systems(galaxies).stream()
                  .limit(1)
                  .map(
                      key ->
                          new SystemHint(
                              place.span().end(),
                              galaxies.galaxy(key.galaxy()).system(key.system()).name()
                                  + (place.galaxy().isEmpty() ? " in galaxy 1" : "")));
            })
        .distinct()
        .toList();
  }
}
