package dev.oxp.simulation.host;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** The JavaScript object for a {@link Peer}. Its prototype has the class's members. */
final class PeerObject extends ScriptableObject {
  private static final long serialVersionUID = 1;

  final transient Peer peer;
  private final transient ScriptHost host;

  PeerObject(ScriptHost host, Scriptable prototype, Peer peer) {
    super(host.global(), prototype);
    this.host = host;
    this.peer = peer;
  }

  @Override
  public String getClassName() {
    return peer.apiClass();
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
    Optional<Peer.Open> open = openFor(name);
    if (open.isEmpty()) {
      return super.get(name, start);
    }
    host.countCall();
    return host.toJs(open.get().read(name));
  }

  @Override
  public boolean has(String name, Scriptable start) {
    return super.has(name, start)
        || (peer instanceof Peer.Open open && open.names().contains(name));
  }

  @Override
  public void put(String name, Scriptable start, Object value) {
    if (!write(name, value)) {
      super.put(name, start, value);
    }
  }

  @Override
  public void delete(String name) {
    if (!write(name, Undefined.instance)) {
      super.delete(name);
    }
  }

  private boolean write(String name, Object value) {
    Optional<Peer.Open> open = openFor(name);
    open.ifPresent(unused -> host.countCall());
    return open.isPresent()
        && open.get().write(name, Args.assigned(host, getClassName() + "." + name, value));
  }

  @Override
  public Object[] getIds() {
    return peer instanceof Peer.Open open
        ? Stream.concat(open.names().stream(), Arrays.stream(super.getIds())).toArray()
        : super.getIds();
  }
}
