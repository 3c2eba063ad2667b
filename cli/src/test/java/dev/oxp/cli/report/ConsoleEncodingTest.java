package dev.oxp.cli.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ConsoleEncodingTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final AtomicInteger switches = new AtomicInteger();

  private void print(boolean canSwitch, String... texts) throws IOException {
    Writer writer =
        new ConsoleEncoding(ISO_8859_1, () -> switches.incrementAndGet() > 0 && canSwitch)
            .writerTo(screen);
    for (String text : texts) {
      writer.append(text).flush();
    }
  }

  @Test
  void aConsoleThatHasEveryLetterIsLeftAlone() throws IOException {
    print(true, "café");
    assertEquals("café", screen.toString(ISO_8859_1));
    assertEquals(0, switches.get());
  }

  @Test
  void itIsSwitchedOnceForALetterThatItLacks() throws IOException {
    print(true, "5 ₢", " café Я ", "🚀".substring(0, 1), "🚀".substring(1));
    assertEquals("5 ₢ café Я 🚀", screen.toString(UTF_8));
    assertEquals(1, switches.get());
  }

  @Test
  void creditsAreSpeltOutWhereItCannotBeSwitched() throws IOException {
    print(false, "5 ₢", " or 6 ₢");
    assertEquals("5 Cr or 6 Cr", screen.toString(ISO_8859_1));
    assertEquals(1, switches.get());
  }
}
