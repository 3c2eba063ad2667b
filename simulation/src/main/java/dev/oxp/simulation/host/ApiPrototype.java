package dev.oxp.simulation.host;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.NativeObject;
import org.mozilla.javascript.Scriptable;

/**
 * The prototype of a class of the API. It lists its properties, so that objects need not search.
 */
final class ApiPrototype extends NativeObject {
  private static final long serialVersionUID = 1;

  /** A permanent property, and the object that declares it. */
  record Property(Scriptable holder, LambdaGetterFunction getter, LambdaSetterFunction setter) {}

  private final transient Map<String, Property> declared = new LinkedHashMap<>();
  private transient @Nullable Map<String, Property> all;

  ApiPrototype(Scriptable global) {
    setParentScope(global);
    setPrototype(getObjectPrototype(global));
  }

  void declare(String name, Property property) {
    declared.put(name, property);
    all = null;
  }

  /** Its own and its ancestors'. */
  Map<String, Property> properties() {
    if (all == null) {
      all = new LinkedHashMap<>();
      if (getPrototype() instanceof ApiPrototype parent) {
        all.putAll(parent.properties());
      }
      all.putAll(declared);
    }
    return all;
  }
}
