package dev.oxp.galaxy;

import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;

/** The six bytes from which a system grows. A galaxy's seed is that of its first system. */
public record Seed(long bits) {
  /** The seed of the first standard galaxy. */
  public static final Seed STANDARD = new Seed(0x4a5a480253b7L);

  private static final Pattern HEX = Pattern.compile("\\p{XDigit}{12}");

  public Seed {
    if (bits >>> 48 != 0) {
      throw new IllegalArgumentException("A seed has 48 bits: " + Long.toHexString(bits));
    }
  }

  /** Reads twelve hex digits: the bytes in the order of Oolite's {@code random_seed}. */
  public static Optional<Seed> parse(String hex) {
    return HEX.matcher(hex).matches()
        ? Optional.of(new Seed(Long.parseLong(hex, 16)))
        : Optional.empty();
  }

  /** One of the bytes, 0 to 5, unsigned. */
  public int byteAt(int index) {
    return (int) (bits >>> (40 - 8 * Objects.checkIndex(index, 6))) & 0xff;
  }

  /** The seed of the next system in the same galaxy. */
  public Seed nextSystem() {
    return twisted().twisted().twisted().twisted();
  }

  /** The seed of the galaxy so many galactic jumps on. Eight jumps lead back to this one. */
  public Seed galaxyAfter(int jumps) {
    int turn = Math.floorMod(jumps, Galaxy.COUNT);
    long turned = 0;
    for (int i = 0; i < 6; i++) {
      turned = (turned << 8) | (((byteAt(i) << turn) | (byteAt(i) >> (8 - turn))) & 0xff);
    }
    return new Seed(turned);
  }

  /** The games' eight-bit random numbers, 0 to 255, as this seed starts them. */
  public IntSupplier dice() {
    return new Dice(this)::roll;
  }

  /** Shifts the three little-endian words up by one, and appends their sum. */
  Seed twisted() {
    int sum = byteAt(0) + byteAt(2) + byteAt(4) + 256 * (byteAt(1) + byteAt(3) + byteAt(5));
    return new Seed(((bits & 0xffffffffL) << 16) | ((sum & 0xff) << 8) | ((sum >> 8) & 0xff));
  }

  /** The twelve hex digits that {@link #parse} reads. */
  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(bits, 12);
  }
}
