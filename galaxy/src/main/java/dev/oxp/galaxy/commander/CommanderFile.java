package dev.oxp.galaxy.commander;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.UUID;

/** The BBC Micro's save file: the commander, two checksum bytes, and zeros up to 256 bytes. */
public final class CommanderFile {
  /** The length of a whole file. */
  public static final int SIZE = 256;

  /** The length of the commander with its checksums. */
  public static final int USED = Commander.LENGTH + 2;

  private static final int SECOND_CHECKSUM_MASK = 0xa9;

  private CommanderFile() {}

  public static byte[] encode(Commander commander) {
    byte[] file = Arrays.copyOf(commander.bytes(), SIZE);
    file[USED - 2] = (byte) (commander.checksum() ^ SECOND_CHECKSUM_MASK);
    file[USED - 1] = (byte) commander.checksum();
    return file;
  }

  /** A file with another commander in it. Its length, and what follows the checksums, are kept. */
  public static byte[] encode(Commander commander, byte[] old) {
    byte[] file = Arrays.copyOf(old, Math.max(USED, old.length));
    System.arraycopy(encode(commander), 0, file, 0, USED);
    return file;
  }

  /** With {@code force}, the checksums and whatever follows them are not looked at. */
  public static Commander decode(byte[] file, boolean force) throws DamagedCommanderException {
    if (file.length < USED) {
      throw new DamagedCommanderException(
          "it has only " + file.length + " bytes, and a commander needs " + USED, false);
    }
    Commander commander = new Commander(file);
    if (force) {
      return commander;
    }
    if (file.length > SIZE) {
      throw new DamagedCommanderException("it is longer than " + SIZE + " bytes", true);
    }
    int fault = Arrays.mismatch(file, Arrays.copyOf(encode(commander), file.length));
    if (fault >= 0) {
      throw new DamagedCommanderException(
          fault < USED
              ? "its checksum is wrong"
              : "byte " + fault + ", after the commander, is not 0",
          true);
    }
    return commander;
  }

  public static Commander read(Path file, boolean force) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return decode(in.readNBytes(SIZE + 1), force);
    }
  }

  /** Replaces the file in one step, so that a failure leaves it as it was. Links are followed. */
  public static void write(Path file, Commander commander) throws IOException {
    write(file, encode(commander));
  }

  /** The same, for what {@code encode} has made. */
  public static void write(Path file, byte[] bytes) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file;
    if (exists && !(Files.isRegularFile(target) && Files.isWritable(target))) {
      throw new FileSystemException(file.toString(), null, "not a file that can be written");
    }
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.write(draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      try {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } catch (AccessDeniedException e) {
        // Both the file and its folder can be written, so this is how Windows says it.
        throw new FileSystemException(file.toString(), null, "another program has it open");
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
