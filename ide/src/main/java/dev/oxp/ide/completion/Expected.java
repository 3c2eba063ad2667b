package dev.oxp.ide.completion;

import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.Form;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.Outline;
import dev.oxp.workspace.schema.Schemas;
import dev.oxp.workspace.schema.Shape;
import dev.oxp.workspace.schema.Type;
import java.util.List;
import java.util.Optional;

/** What the schemas expect at one place in a file. */
record Expected(Type type, Key key) {
  /** What the innermost frame should be. */
  static Optional<Expected> ofFrame(PackFile file, List<Frame> frames) {
    Optional<Expected> expected = Outline.keyOf(file).map(Expected::of);
    for (int i = 1; i < frames.size(); i++) {
      Frame outer = frames.get(i - 1);
      Frame inner = frames.get(i);
      expected = expected.flatMap(container -> container.inside(outer, inner.name, inner.index));
    }
    return expected;
  }

  private static Expected of(Key key) {
    return new Expected(key.type(), key);
  }

  /** What a value of a frame of this type should be. */
  Optional<Expected> inside(Frame frame, String name, int index) {
    if (frame.isList) {
      return type.options().flatMap(option -> item(option, index).stream()).findFirst();
    }
    return shape(frame)
        .flatMap(shape -> shape.key(name))
        .map(Expected::of)
        .or(() -> map().map(map -> new Expected(map.value(), key)));
  }

  Optional<Shape> shape(Frame frame) {
    return only(Type.Shaped.class)
        .map(shaped -> Schemas.shape(shaped.shape()).variantFor(frame::entry));
  }

  Optional<Type.MapOf> map() {
    return only(Type.MapOf.class);
  }

  boolean admits(Form form) {
    return type.options().anyMatch(form::equals);
  }

  private <T> Optional<T> only(Class<T> kind) {
    return type.options().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  private Optional<Expected> item(Type option, int index) {
    if (option instanceof Type.Row row) {
      return Schemas.shape(row.shape()).keys().values().stream()
          .skip(index)
          .findFirst()
          .map(Expected::of);
    } else if (option == Form.LEGACY_SCRIPT) {
      return Optional.of(this);
    }
    return option instanceof Type.ListOf list
        ? Optional.of(new Expected(list.item(), key))
        : Optional.empty();
  }
}
