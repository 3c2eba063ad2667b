package dev.oxp.simulation.time;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/**
 * The functions that run in every frame. A change made by one of them waits for the frame's end.
 */
public final class FrameCallbacks {
  private final Map<Integer, DoubleConsumer> callbacks = new LinkedHashMap<>();
  private final List<Runnable> deferred = new ArrayList<>();
  private boolean isRunning;

  /** The game's are arbitrary and large, so that no small number is one by chance. */
  private int lastId = 1_000_000_000;

  public int add(DoubleConsumer callback) {
    int id = ++lastId;
    change(() -> callbacks.put(id, callback));
    return id;
  }

  public void remove(int id) {
    change(() -> callbacks.remove(id));
  }

  /** With those that are waiting to be added. */
  public int count() {
    return callbacks.size() + deferred.size();
  }

  public boolean has(int id) {
    return callbacks.containsKey(id);
  }

  private void change(Runnable change) {
    if (isRunning) {
      deferred.add(change);
    } else {
      change.run();
    }
  }

  public void run(double delta) {
    isRunning = true;
    callbacks.values().forEach(callback -> callback.accept(delta));
    isRunning = false;
    deferred.forEach(Runnable::run);
    deferred.clear();
  }
}
