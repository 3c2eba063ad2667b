package dev.oxp.simulation.host;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** The JavaScript object for a {@link Peer}. Its prototype has the class's members. */
final class PeerObject extends ScriptableObject {
  private static final long serialVersionUID = 1;

  private static final Map<String, String> PARTS = Map.of("Vector3D", "xyz", "Quaternion", "wxyz");

  final transient Peer peer;
  private final transient ScriptHost host;
  private final transient Map<String, ApiPrototype.Property> properties;

  PeerObject(ScriptHost host, ApiPrototype prototype, Peer peer) {
    super(host.global(), prototype);
    this.host = host;
    this.peer = peer;
    properties = prototype.properties();
  }

  @Override
  public String getClassName() {
    return peer.apiClass();
  }

  /** The game's engine shows the permanent properties of an object's own class as the object's. */
  private boolean isOfItsClass(String name) {
    ApiPrototype.Property property = properties.get(name);
    return property != null && property.holder().equals(getPrototype());
  }

  private Optional<Peer.Open> openFor(String name) {
    return peer instanceof Peer.Open open
            && !super.has(name, this)
            && !hasProperty(getPrototype(), name)
        ? Optional.of(open)
        : Optional.empty();
  }

  @Override
  public @Nullable Object get(String name, Scriptable start) {
    ApiPrototype.Property property = properties.get(name);
    if (property != null && isEmpty()) {
      return property.getter().apply(start);
    }
    Optional<Peer.Open> open = openFor(name);
    if (open.isEmpty()) {
      return super.get(name, start);
    }
    host.countCall();
    host.faults().member = name;
    return host.toJs(open.get().read(name));
  }

  /**
   * The game numbers the parts of a vector or a quaternion, so that {@code v[0]} is {@code v.x}.
   */
  private Optional<String> part(int index) {
    String parts = PARTS.getOrDefault(getClassName(), "");
    if (parts.isEmpty() || index < 0) {
      return Optional.empty();
    } else if (index >= parts.length()) {
      throw Js.error("a " + getClassName() + " has no part " + index);
    }
    return Optional.of(parts.substring(index, index + 1));
  }

  @Override
  public @Nullable Object get(int index, Scriptable start) {
    Optional<String> part = part(index);
    return part.isPresent() ? get(part.get(), start) : super.get(index, start);
  }

  @Override
  public boolean has(String name, Scriptable start) {
    return super.has(name, start)
        || isOfItsClass(name)
        || (peer instanceof Peer.Open open && open.names().contains(name));
  }

  @Override
  public void put(String name, Scriptable start, Object value) {
    if (isOfItsClass(name)) {
      getPrototype().put(name, start, value);
    } else if (!write(name, Args.assigned(host, getClassName() + "." + name, value))) {
      super.put(name, start, value);
    }
  }

  @Override
  public void put(int index, Scriptable start, Object value) {
    part(index)
        .ifPresentOrElse(name -> put(name, start, value), () -> super.put(index, start, value));
  }

  @Override
  public void delete(String name) {
    if (properties.containsKey(name) && !super.has(name, this)) {
      host.refuseDeletion(getClassName() + "." + name);
    } else if (!write(name, Args.of(host, "delete", new Object[0]))) {
      super.delete(name);
    }
  }

  private boolean write(String name, Args value) {
    Optional<Peer.Open> open = openFor(name);
    open.ifPresent(unused -> host.countCall());
    return open.isPresent() && open.get().write(name, value);
  }

  @Override
  public Object[] getIds() {
    return Stream.<Stream<?>>of(
            peer instanceof Peer.Open open ? open.names().stream() : Stream.empty(),
            properties.keySet().stream().filter(this::isOfItsClass),
            Arrays.stream(super.getIds()))
        .flatMap(names -> names)
        .distinct()
        .toArray();
  }
}
