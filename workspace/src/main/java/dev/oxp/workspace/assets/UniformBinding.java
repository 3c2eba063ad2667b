package dev.oxp.workspace.assets;

import com.google.common.base.Splitter;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.tables.TableFiles;
import java.util.List;
import java.util.Optional;

/**
 * A property that the game lets a uniform follow.
 *
 * @param owners which of {@code ship}, {@code effect} and {@code planet} have it
 * @param type what the game sends: {@code float}, {@code int}, {@code vec4} or {@code quaternion}
 */
public record UniformBinding(String name, List<String> owners, String type, Version since) {
  public static final List<UniformBinding> ALL =
      TableFiles.rows("schema/bindings.tsv").stream()
          .map(
              row ->
                  new UniformBinding(
                      row.get(0),
                      Splitter.on(' ').splitToList(row.get(1)),
                      row.get(2),
                      Version.of(row.get(3))))
          .toList();

  public static Optional<UniformBinding> named(String name) {
    return ALL.stream().filter(binding -> binding.name.equals(name)).findFirst();
  }
}
