package dev.oxp.ide.systems;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Span;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.workspace.systems.Galaxies;
import dev.oxp.workspace.systems.SystemKey;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A place where a system is named, or should be.
 *
 * @param galaxy from 0; none where it depends on where the player is
 * @param id none unless a system's number stands there
 * @param name none unless a name does
 */
public record SystemPlace(
    Span span, Optional<Integer> galaxy, Optional<Integer> id, Optional<String> name) {
  static SystemPlace of(Value value, Optional<Integer> galaxy) {
    Optional<String> written = Values.string(value);
    Optional<Integer> id =
        written
            .filter(text -> text.matches("\\d{1,3}"))
            .map(Integer::valueOf)
            .filter(number -> number < Galaxy.SIZE);
    return new SystemPlace(
        value.span(), galaxy, id, written.filter(text -> !text.matches("-?\\d+")));
  }

  /** The systems that it may mean, in the order of the galaxies. */
  public List<SystemKey> systems(Galaxies galaxies) {
    return IntStream.range(0, Galaxy.COUNT)
        .boxed()
        .filter(index -> galaxy.orElse(index).equals(index))
        .flatMap(
            index ->
                Stream.concat(
                        id.stream(),
                        name.stream()
                            .flatMap(text -> galaxies.galaxy(index).named(text).stream())
                            .map(StarSystem::id))
                    .map(system -> new SystemKey(index, system)))
        .toList();
  }
}
