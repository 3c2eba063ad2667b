package dev.oxp.simulation.host;

import com.google.common.base.CharMatcher;
import dev.oxp.workspace.packs.PackFile;
import java.util.Optional;
import java.util.function.Function;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeWith;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** One loaded script: its {@code this}. */
public final class ScriptObject extends ScriptableObject {
  private static final long serialVersionUID = 1;

  private final transient Optional<PackFile> file;
  private String name;
  private transient Optional<String> version = Optional.empty();
  private boolean retired;
  private transient Function<String, Optional<Object>> missing = id -> Optional.empty();
  transient Optional<String> doubt = Optional.empty();
  transient Optional<PackFile> loading = Optional.empty();

  ScriptObject(Scriptable global, Scriptable prototype, Optional<PackFile> file, String name) {
    super(global, prototype);
    this.file = file;
    this.name = name;
    put("name", this, name);
  }

  /**
   * The game puts the script object on the scope chain, but its top-level declarations on the
   * shared global object. Rhino skips a {@code with} scope when it declares a variable, so only
   * function declarations need to be redirected here.
   */
  Scriptable scope() {
    return new NativeWith(getParentScope(), this) {
      @Override
      public void put(String id, Scriptable start, Object value) {
        ScriptableObject.putProperty(has(id, start) ? getPrototype() : getParentScope(), id, value);
      }
    };
  }

  /** The game reads the name and the version once, after the script has run. */
  void settle() {
    version = Js.string(get("version", this));
    Object given = get("name", this);
    if (!Js.isNothing(given)) {
      name = CharMatcher.whitespace().or(CharMatcher.is('_')).trimFrom(Context.toString(given));
    }
  }

  /** For a stand-in: what a script gets, if anything, when it asks for a member that this lacks. */
  public void onMissing(Function<String, Optional<Object>> answer) {
    missing = answer;
  }

  @Override
  public Object get(String id, Scriptable start) {
    Object value = super.get(id, start);
    if (file.isEmpty()
        && NOT_FOUND.equals(value)
        && !hasProperty(getPrototype(), id)
        && !id.startsWith("__")) {
      return missing.apply(id).orElse(value);
    }
    return value;
  }

  @Override
  public String getClassName() {
    return "Script";
  }

  public String name() {
    return name;
  }

  public Optional<String> version() {
    return version;
  }

  /** Empty for a stand-in. */
  public Optional<PackFile> file() {
    return file;
  }

  /** Its entity is gone, and so its timers stop. */
  public void retire() {
    retired = true;
  }

  public boolean isRetired() {
    return retired;
  }

  /** Excuses its later exceptions on values that earlier events might have set. */
  public void doubt(String reason) {
    doubt = Optional.of(reason);
  }
}
