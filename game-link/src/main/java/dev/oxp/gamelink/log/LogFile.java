package dev.oxp.gamelink.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.oxp.dsl.text.DecodedText;
import dev.oxp.workspace.packs.IoErrors;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a whole log, in whatever encoding it was saved, without holding it in memory. */
public final class LogFile {
  /** In characters. */
  static final long LONGEST = 2_000_000_000L;

  /** A text with no line of a log in this many characters is taken to be something else. */
  static final int LONGEST_PREAMBLE = 2_000_000;

  private static final int BUFFER = 1 << 16;
  private static final int SAMPLE = 200;

  private LogFile() {}

  /** Throws, with a message for the user, if the file is no log. */
  public static LogReader read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": this is a folder. Name the log in it, such as Latest.log.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    } catch (IOException e) {
      throw new IOException(file + ": " + IoErrors.of(e) + ".", e);
    }
  }

  public static LogReader read(InputStream bytes) throws IOException {
    BufferedInputStream in = new BufferedInputStream(bytes, BUFFER);
    in.mark(SAMPLE);
    Charset charset = charsetOf(in.readNBytes(SAMPLE));
    in.reset();
    LogReader log = new LogReader();
    readLines(new InputStreamReader(in, charset), charset.equals(ISO_8859_1), log);
    log.flush();
    if (!log.isLog()) {
      throw notALog();
    }
    return log;
  }

  /** Anything but UTF-16 is read as bytes and decoded by the line, since one log may mix them. */
  private static Charset charsetOf(byte[] start) throws IOException {
    String magic = new String(start, ISO_8859_1);
    if (magic.startsWith("PK\3\4")
        || magic.startsWith("\037\213")
        || magic.startsWith("7z\274")
        || magic.startsWith("Rar!")) {
      throw new IOException("this is an archive. Unpack it, and name the log inside");
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (magic.startsWith("\377\376") || zeros[1] > zeros[0] + start.length / 4) {
      return UTF_16LE;
    }
    return magic.startsWith("\376\377") || zeros[0] > zeros[1] + start.length / 4
        ? UTF_16BE
        : ISO_8859_1;
  }

  private static void readLines(Reader text, boolean isBytes, LogReader log) throws IOException {
    char[] buffer = new char[BUFFER];
    char[] line = new char[LogReader.LONGEST_LINE];
    int length = 0;
    int bits = 0;
    char previous = 0;
    long total = 0;
    for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
      for (int i = 0; i < count; i++) {
        char c = buffer[i];
        if (c == '\r' || (c == '\n' && previous != '\r')) {
          log.accept(decoded(line, length, isBytes && bits > Byte.MAX_VALUE));
          length = 0;
          bits = 0;
        } else if (c != '\n' && c != 0 && length < line.length) {
          line[length++] = c;
          bits |= c;
        }
        previous = c;
      }
      total += count;
      if (total > LONGEST_PREAMBLE && !log.isLog()) {
        throw notALog();
      } else if (total > LONGEST) {
        throw new IOException("this log is over 2 GB. Keep its start, and delete the rest");
      }
    }
    log.accept(decoded(line, length, isBytes && bits > Byte.MAX_VALUE));
  }

  private static String decoded(char[] line, int length, boolean isEncoded) {
    String text = new String(line, 0, length);
    return isEncoded ? DecodedText.of(text.getBytes(ISO_8859_1)).text() : text;
  }

  private static IOException notALog() {
    return new IOException(
        "this is not a log of Oolite's, whose lines are like `12:00:00.000 [class]: message`");
  }
}
