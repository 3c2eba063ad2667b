package dev.oxp.galaxy.commander;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.Position;
import dev.oxp.galaxy.RuleSet;
import dev.oxp.galaxy.Seed;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.market.Commodity;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A saved game of the 1984 Elite. Immutable. Bytes that the game does not use are kept. */
public final class Commander {
  /** The bytes before the checksums. */
  static final int LENGTH = 74;

  private static final int SEED = 3;
  private static final int HOLD = 23;
  private static final int STATION = 53;

  /** The new commander's stock at Lave, which differs from what the market formula gives. */
  private static final byte[] JAMESON_STATION = {
    16, 15, 17, 0, 3, 28, 14, 0, 0, 10, 0, 17, 58, 7, 9, 8, 0
  };

  private final byte[] data;

  Commander(byte[] bytes) {
    data = Arrays.copyOf(bytes, LENGTH);
  }

  /** The commander that a new game starts with. */
  public static Commander jameson() {
    StarSystem lave = Galaxy.standard(0, RuleSet.CLASSIC).named("Lave").get(0);
    Commander jameson =
        new Commander(new byte[0])
            .withGalaxy(Seed.STANDARD)
            .withPosition(lave.position())
            .with(Field.CREDITS, 1000)
            .with(Field.FUEL, 70)
            .with(Field.FRONT_LASER, 15)
            .with(Field.CARGO_BAY, 22)
            .with(Field.MISSILES, 3)
            .with(Field.SAVE_COUNT, 128);
    System.arraycopy(JAMESON_STATION, 0, jameson.data, STATION, JAMESON_STATION.length);
    return jameson;
  }

  public long get(Field field) {
    return read(field.places());
  }

  /** A changed copy. The value must lie between 0 and {@link Field#max}. */
  public Commander with(Field field, long value) {
    return written(value, field.places());
  }

  public Seed galaxy() {
    return new Seed(read(seedPlaces()));
  }

  public Commander withGalaxy(Seed seed) {
    return written(seed.bits(), seedPlaces());
  }

  /** The game docks the commander at the system nearest to this. */
  public Position position() {
    return new Position((int) get(Field.X), (int) get(Field.Y));
  }

  public Commander withPosition(Position position) {
    return with(Field.X, position.x()).with(Field.Y, position.y());
  }

  /** How much of a good the ship carries, 0 to 255. */
  public int hold(Commodity good) {
    return (int) read(place(HOLD, good));
  }

  public Commander withHold(Commodity good, int quantity) {
    return written(quantity, place(HOLD, good));
  }

  /** How much of a good the station has for sale, 0 to 255. */
  public int station(Commodity good) {
    return (int) read(place(STATION, good));
  }

  public Commander withStation(Commodity good, int quantity) {
    return written(quantity, place(STATION, good));
  }

  /** The sum by which the game tells that a file has been tampered with. */
  public int checksum() {
    int sum = LENGTH - 1;
    int carry = 0;
    for (int i = LENGTH - 1; i > 0; i--) {
      sum += (data[i - 1] & 0xff) + carry;
      carry = sum >> 8;
      sum = (sum ^ data[i]) & 0xff;
    }
    return sum;
  }

  byte[] bytes() {
    return data.clone();
  }

  private static int[] seedPlaces() {
    return IntStream.range(SEED, SEED + 6).toArray();
  }

  @SuppressWarnings("EnumOrdinal") // The file lists goods in market order.
  private static int place(int list, Commodity good) {
    return list + good.ordinal();
  }

  private long read(int... places) {
    long value = 0;
    for (int place : places) {
      value = (value << 8) | (data[place] & 0xff);
    }
    return value;
  }

  private Commander written(long value, int... places) {
    if (value >>> (8 * places.length) != 0) {
      throw new IllegalArgumentException(value + " does not fit in " + 8 * places.length + " bits");
    }
    byte[] changed = bytes();
    for (int i = 0; i < places.length; i++) {
      changed[places[i]] = (byte) (value >> (8 * (places.length - 1 - i)));
    }
    return new Commander(changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Commander commander && Arrays.equals(data, commander.data);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(data);
  }

  @Override
  public String toString() {
    return HexFormat.of().formatHex(data);
  }
}
