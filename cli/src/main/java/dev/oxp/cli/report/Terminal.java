package dev.oxp.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Optional;
import picocli.CommandLine.Help.Ansi;

/** What is known of where the output goes. */
public final class Terminal {
  private Terminal() {}

  /** Writers for the standard output and the standard error. */
  public record Writers(PrintWriter out, PrintWriter err) {}

  /** A Windows console has a code page of its own; a file or a pipe always gets UTF-8. */
  public static Writers writers(OutputStream out, OutputStream err) {
    Charset charset = charset();
    if (charset.equals(UTF_8)) {
      return new Writers(new PrintWriter(out, false, UTF_8), new PrintWriter(err, false, UTF_8));
    }
    ConsoleEncoding console = new ConsoleEncoding(charset, CodePage::switchToUtf8);
    return new Writers(
        new PrintWriter(console.writerTo(out)), new PrintWriter(console.writerTo(err)));
  }

  /** That of what is typed. */
  public static Charset charset() {
    return console().map(Console::charset).orElse(UTF_8);
  }

  public static boolean isAttached() {
    return console().isPresent();
  }

  /** Windows Terminal takes colours, though picocli does not know it. */
  static boolean takesColour() {
    boolean windowsTerminal =
        System.getenv("WT_SESSION") != null && System.getenv("NO_COLOR") == null;
    return console().isPresent() && (windowsTerminal || Ansi.AUTO.enabled());
  }

  /** From Java 22 there can be a console without a terminal, and a new method tells them apart. */
  private static Optional<Console> console() {
    return Optional.ofNullable(System.console()).filter(Terminal::isTerminal);
  }

  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }
}
