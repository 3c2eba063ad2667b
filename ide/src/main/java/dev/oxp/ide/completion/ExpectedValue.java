package dev.oxp.ide.completion;

import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.Schemas;
import dev.oxp.workspace.schema.Shape;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.schema.Type;
import java.util.List;
import java.util.Optional;

/** What the schemas expect at one place in a file. */
record ExpectedValue(Type type, Key key) {
  /** What the innermost container should be. */
  static Optional<ExpectedValue> ofContainer(PackFile file, List<OpenContainer> containers) {
    Optional<ExpectedValue> expected = SchemaBinding.keyOf(file).map(ExpectedValue::of);
    for (int i = 1; i < containers.size(); i++) {
      OpenContainer outer = containers.get(i - 1);
      OpenContainer inner = containers.get(i);
      expected = expected.flatMap(container -> container.inside(outer, inner.name, inner.index));
    }
    return expected;
  }

  private static ExpectedValue of(Key key) {
    return new ExpectedValue(key.type(), key);
  }

  /** What a value should be, in a container of this type. */
  Optional<ExpectedValue> inside(OpenContainer container, String name, int index) {
    if (container.isList) {
      return type.options().flatMap(option -> item(option, index).stream()).findFirst();
    }
    return shape(container)
        .flatMap(shape -> shape.key(name))
        .map(ExpectedValue::of)
        .or(() -> map().map(map -> new ExpectedValue(map.value(), key)));
  }

  Optional<Shape> shape(OpenContainer container) {
    return only(Type.Shaped.class)
        .map(shaped -> Schemas.shape(shaped.shape()).variantFor(container::entry));
  }

  Optional<Type.MapOf> map() {
    return only(Type.MapOf.class);
  }

  boolean admits(SimpleType form) {
    return type.options().anyMatch(form::equals);
  }

  private <T> Optional<T> only(Class<T> kind) {
    return type.options().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  private Optional<ExpectedValue> item(Type option, int index) {
    if (option instanceof Type.Row row) {
      return Schemas.shape(row.shape()).keys().values().stream()
          .skip(index)
          .findFirst()
          .map(ExpectedValue::of);
    } else if (option == SimpleType.LEGACY_SCRIPT) {
      return Optional.of(this);
    }
    return option instanceof Type.ListOf list
        ? Optional.of(new ExpectedValue(list.item(), key))
        : Optional.empty();
  }
}
