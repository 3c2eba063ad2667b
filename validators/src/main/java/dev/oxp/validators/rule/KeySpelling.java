package dev.oxp.validators.rule;

import dev.oxp.workspace.binding.SchemaBinding.Block;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.Shape;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Collection;
import java.util.Optional;

/** Which key an unknown one was meant to be. */
public final class KeySpelling {
  private KeySpelling() {}

  public static Optional<Key> meant(String written, Shape shape) {
    Collection<Key> keys = shape.keys().values();
    return keys.stream()
        .filter(key -> key.mistakes().contains(written))
        .findFirst()
        .or(
            () ->
                Spelling.nearest(
                        written,
                        keys.stream().filter(key -> key.ignored().isEmpty()).map(Key::name))
                    .flatMap(shape::key)
                    .map(key -> key.replacement().flatMap(shape::key).orElse(key)));
  }

  /** Whether a key is there but misspelt, which is one mistake and gets one message. */
  public static boolean isMisspelt(Block block, String key) {
    return block.dictionary().getEntries().stream()
        .filter(entry -> block.shape().key(entry.name()).isEmpty())
        .flatMap(entry -> meant(entry.name(), block.shape()).stream())
        .anyMatch(meant -> meant.name().equals(key));
  }
}
