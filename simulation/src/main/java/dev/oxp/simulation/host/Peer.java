package dev.oxp.simulation.host;

import dev.oxp.workspace.schema.GameData;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A simulated object that scripts see as an instance of a class of the API. */
public abstract class Peer {
  @Nullable PeerObject object;

  /** The values of properties that have no field of their own, by their names in the API. */
  public final Map<String, Optional<Object>> kept = new HashMap<>();

  /** Its class in the API tables. */
  public abstract String apiClass();

  /** Whether a script has ever been given it. */
  public boolean isKnownToScripts() {
    return object != null;
  }

  /** The plist entry that its kept properties start from. */
  public GameData data() {
    return GameData.EMPTY;
  }

  /** Whether the game has let go of it, so that every property is undefined. */
  public boolean isStale() {
    return false;
  }

  /** One with no state of its own, such as the clock. */
  public static Peer of(String apiClass) {
    return new Peer() {
      @Override
      public String apiClass() {
        return apiClass;
      }
    };
  }

  /** A vector or quaternion, whose parts a script may assign. */
  public static final class Cell<T> extends Peer {
    private final String apiClass;
    public T value;

    Cell(String apiClass, T value) {
      this.apiClass = apiClass;
      this.value = value;
    }

    @Override
    public String apiClass() {
      return apiClass;
    }
  }

  /** One with properties that no table can list, such as {@code missionVariables}. */
  public abstract static class Open extends Peer {
    /** The value, or {@link Scriptable#NOT_FOUND}. */
    public abstract @Nullable Object read(String name);

    /**
     * Whether it took the value; if not, that becomes an ordinary property. A deletion gives no
     * value.
     */
    public abstract boolean write(String name, Args value);

    public abstract Collection<String> names();
  }
}
