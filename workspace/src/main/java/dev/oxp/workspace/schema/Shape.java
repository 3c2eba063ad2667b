package dev.oxp.workspace.schema;

import dev.oxp.workspace.tables.JsonFields;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The keys of one kind of dictionary.
 *
 * @param reader who reads it, as the subject of a sentence
 * @param isOpen whether it may have keys that are not listed
 */
public record Shape(
    String name,
    String doc,
    Map<String, Key> keys,
    Optional<Variants> variants,
    String reader,
    boolean isOpen) {
  /** The value of one key chooses another shape. */
  public record Variants(String by, String byDefault, JsonFields shapes) {}

  static Shape from(String name, JsonFields fields, JsonFields siblings) {
    Map<String, Key> keys = new LinkedHashMap<>(keysOf(fields));
    fields
        .string("includes")
        .ifPresent(
            other -> keysOf(siblings.object(other).orElseThrow()).forEach(keys::putIfAbsent));
    return new Shape(
        name,
        fields.string("doc").orElseThrow(),
        Collections.unmodifiableMap(keys),
        fields
            .object("variants")
            .map(
                v ->
                    new Variants(
                        v.string("by").orElseThrow(),
                        v.string("default").orElseThrow(),
                        v.object("records").orElseThrow())),
        Key.THE_GAME,
        fields.flag("open"));
  }

  private static Map<String, Key> keysOf(JsonFields record) {
    return record.object("keys").orElseThrow().each(Key::from);
  }

  /** "a ship", "an equipment entry". */
  public String withArticle() {
    return ("aeiou".indexOf(name.charAt(0)) < 0 ? "a " : "an ") + name.replace('-', ' ');
  }

  public Optional<Key> key(String key) {
    return Optional.ofNullable(keys.get(key));
  }

  /** The default of each key that has a fixed one. */
  public Map<String, Object> defaults() {
    Map<String, Object> all = new LinkedHashMap<>();
    keys.forEach((name, key) -> key.byDefault().value().ifPresent(value -> all.put(name, value)));
    return all;
  }

  /** The shape of this very dictionary. It is this one if the dictionary names no known variant. */
  public Shape variantFor(Function<String, Optional<String>> dictionary) {
    return variants
        .flatMap(v -> v.shapes.string(dictionary.apply(v.by).orElse(v.byDefault)))
        .map(Schemas::shape)
        .orElse(this);
  }
}
