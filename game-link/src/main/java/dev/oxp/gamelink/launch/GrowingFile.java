package dev.oxp.gamelink.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads the lines of a file that another process is writing, or has yet to make. */
final class GrowingFile {
  private static final int LONGEST_LINE = 100_000;
  private static final int MOST_AT_ONCE = 1 << 20;

  private final Path file;
  private final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();
  private long position;

  GrowingFile(Path file) {
    this.file = file;
  }

  /** Hands over the lines that have been finished since, and says whether anything was new. */
  boolean read(Consumer<String> onLine) throws IOException {
    byte[] bytes;
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      position = channel.size() < position ? 0 : position;
      bytes = Channels.newInputStream(channel.position(position)).readNBytes(MOST_AT_ONCE);
    } catch (NoSuchFileException notYet) {
      return false;
    }
    position += bytes.length;
    for (byte next : bytes) {
      if (next == '\n') {
        endLine(onLine);
      } else if (next != '\r' && unfinished.size() < LONGEST_LINE) {
        unfinished.write(next);
      }
    }
    return bytes.length > 0;
  }

  /** Reads all the rest, once the writer has gone. */
  void finish(Consumer<String> onLine) throws IOException {
    boolean hasMore = true;
    while (hasMore) {
      hasMore = read(onLine);
    }
    if (unfinished.size() > 0) {
      endLine(onLine);
    }
  }

  private void endLine(Consumer<String> onLine) {
    onLine.accept(unfinished.toString(UTF_8));
    unfinished.reset();
  }
}
