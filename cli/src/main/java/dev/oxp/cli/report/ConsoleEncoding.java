package dev.oxp.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.function.BooleanSupplier;

/**
 * Writes text to a console in its own encoding until a letter comes that this lacks. It then has
 * the console switched to UTF-8, which is too slow to do at every start.
 */
final class ConsoleEncoding {
  private final BooleanSupplier switchToUtf8;
  private Charset charset;
  private boolean hasAsked;

  ConsoleEncoding(Charset charset, BooleanSupplier switchToUtf8) {
    this.charset = charset;
    this.switchToUtf8 = switchToUtf8;
  }

  Writer writerTo(OutputStream stream) {
    return new BufferedWriter(
        new Writer() {
          /** The first half of a letter that the buffer has cut in two. */
          private String half = "";

          @Override
          public void write(char[] letters, int start, int length) throws IOException {
            String text = half + new String(letters, start, length);
            boolean isCut = length > 0 && Character.isHighSurrogate(letters[start + length - 1]);
            int end = text.length() - (isCut ? 1 : 0);
            half = text.substring(end);
            print(text.substring(0, end), stream);
          }

          @Override
          public void flush() throws IOException {
            stream.flush();
          }

          @Override
          public void close() throws IOException {
            stream.close();
          }
        });
  }

  private synchronized void print(String text, OutputStream stream) throws IOException {
    if (!hasAsked && !charset.newEncoder().canEncode(text)) {
      hasAsked = true;
      charset = switchToUtf8.getAsBoolean() ? UTF_8 : charset;
    }
    // No encoding but Unicode has the game's sign for credits.
    stream.write((charset.equals(UTF_8) ? text : text.replace("₢", "Cr")).getBytes(charset));
  }
}
