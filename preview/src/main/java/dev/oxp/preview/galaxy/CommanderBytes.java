package dev.oxp.preview.galaxy;

import com.google.common.primitives.Bytes;
import dev.oxp.galaxy.commander.Commander;
import dev.oxp.galaxy.commander.CommanderFile;
import dev.oxp.galaxy.commander.DamagedCommanderException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The bytes of a commander file, in hex, and the commander that they hold.
 *
 * @param isSound whether its checksums are right
 */
record CommanderBytes(String hex, Commander commander, boolean isSound) {
  /** Recognises a commander file by its bytes, as it has no extension. Else empty. */
  static Optional<CommanderBytes> at(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return of(in.readNBytes(CommanderFile.SIZE + 1));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  static Optional<CommanderBytes> parse(String hex) {
    try {
      return of(HexFormat.of().parseHex(hex));
    } catch (IllegalArgumentException notHex) {
      return Optional.empty();
    }
  }

  /** A file with a wrong checksum counts only if it has the full length and zero padding. */
  private static Optional<CommanderBytes> of(byte[] bytes) {
    // Text has no zeros, and one short text in 65536 would pass the checksums.
    if (bytes.length > CommanderFile.SIZE || !Bytes.contains(bytes, (byte) 0)) {
      return Optional.empty();
    }
    try {
      Commander commander = CommanderFile.decode(bytes, true);
      boolean isSound = Arrays.equals(bytes, CommanderFile.encode(commander, bytes));
      boolean isPadded =
          bytes.length == CommanderFile.SIZE
              && IntStream.range(CommanderFile.USED, bytes.length).allMatch(at -> bytes[at] == 0);
      return isSound || isPadded
          ? Optional.of(new CommanderBytes(HexFormat.of().formatHex(bytes), commander, isSound))
          : Optional.empty();
    } catch (DamagedCommanderException tooShort) {
      return Optional.empty();
    }
  }

  CommanderBytes with(Commander changed) {
    return new CommanderBytes(
        HexFormat.of().formatHex(CommanderFile.encode(changed, bytes())), changed, true);
  }

  byte[] bytes() {
    return HexFormat.of().parseHex(hex);
  }
}
