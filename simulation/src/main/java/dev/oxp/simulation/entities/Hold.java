package dev.oxp.simulation.entities;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** A ship's cargo. In flight it is in pods, but for small amounts kept in the ship's safe. */
public final class Hold {
  /** How a good is measured. */
  public enum Unit {
    TONNES("t", 1, 0),
    KILOGRAMS("kg", 1000, 499),
    GRAMS("g", 1_000_000, 499_999);

    public final String symbol;
    public final int inPod;
    final int inSafe;

    Unit(String symbol, int inPod, int inSafe) {
      this.symbol = symbol;
      this.inPod = inPod;
      this.inSafe = inSafe;
    }
  }

  /** It takes a tonne of room, however little is in it. A scooped one is still a ship. */
  public record Pod(String good, int amount, Optional<Ship> ship) {}

  private final Function<String, Unit> units;
  public final Map<String, Integer> loose = new TreeMap<>();
  public final List<Pod> pods = new ArrayList<>();
  public int capacity;

  /** The room that equipment and cabins take. */
  public int fitted;

  /** A cargo that fills the whole hold. */
  public Optional<String> special = Optional.empty();

  public Hold(int capacity, Function<String, Unit> units) {
    this.capacity = capacity;
    this.units = units;
  }

  public int room() {
    return Math.max(0, capacity - fitted);
  }

  public int used() {
    return special.isPresent()
        ? room()
        : pods.size()
            + loose.entrySet().stream()
                .mapToInt(good -> tonnes(units.apply(good.getKey()), good.getValue()))
                .sum();
  }

  private static int tonnes(Unit unit, long amount) {
    return (int) ((amount + unit.inPod - unit.inSafe - 1) / unit.inPod);
  }

  public int free() {
    return Math.max(0, room() - used());
  }

  public Stream<Pod> podsOf(String good) {
    return pods.stream().filter(pod -> pod.good.equals(good));
  }

  public int quantity(String good) {
    return loose.getOrDefault(good, 0) + podsOf(good).mapToInt(Pod::amount).sum();
  }

  /** Sets a quantity, or as much of it as fits by the game's reckoning. */
  public void set(String good, int wanted, boolean inPods) {
    Unit unit = units.apply(good);
    int old = quantity(good);
    long most =
        unit == Unit.TONNES
            ? (long) free() + old
            : Math.max(old, (long) free() * unit.inPod + unit.inSafe);
    int amount = (int) Math.min(wanted, most);
    if (amount < old) {
      take(good, old - amount);
    } else if (inPods) {
      stow(good, amount - old);
    } else {
      loose.merge(good, amount - old, Integer::sum);
    }
  }

  private void stow(String good, int amount) {
    Unit unit = units.apply(good);
    for (int left = amount; left > 0; ) {
      int part = 1 + (left - 1) % unit.inPod;
      if (pods.size() < room()) {
        pods.add(new Pod(good, part, Optional.empty()));
      } else {
        loose.put(good, Math.min(unit.inSafe, loose.getOrDefault(good, 0) + part));
      }
      left -= part;
    }
  }

  private void take(String good, int amount) {
    int left = amount;
    for (int i = pods.size() - 1; i >= 0 && left > 0; i--) {
      Pod pod = pods.get(i);
      if (pod.good.equals(good)) {
        if (pod.amount <= left) {
          pods.remove(i);
        } else {
          pods.set(i, new Pod(good, pod.amount - left, pod.ship));
        }
        left -= Math.min(left, pod.amount);
      }
    }
    loose.merge(good, -left, Integer::sum);
  }

  /** Moves the goods into pods, at launch. */
  public void pack() {
    loose.replaceAll(
        (good, amount) -> {
          Unit unit = units.apply(good);
          for (int left = amount - unit.inSafe; left > 0; left -= unit.inPod) {
            pods.add(new Pod(good, Math.min(left, unit.inPod), Optional.empty()));
          }
          return Math.min(amount, unit.inSafe);
        });
  }

  /** Moves the goods out of their pods, on docking. */
  public void unpack() {
    pods.forEach(pod -> loose.merge(pod.good, pod.amount, Integer::sum));
    pods.clear();
  }

  /** What is in the safe stays. */
  public void empty() {
    pods.clear();
    loose.replaceAll((good, amount) -> Math.min(amount, units.apply(good).inSafe));
    special = Optional.empty();
  }
}
