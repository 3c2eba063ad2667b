package dev.oxp.cli.check;

import java.io.PrintWriter;

/** A count of packs on one line of a terminal, which it clears when done. */
public final class Progress implements AutoCloseable {
  private static final int FEWEST_PACKS = 5;

  private final PrintWriter err;
  private final int total;
  private final boolean shown;
  private int done;

  public Progress(PrintWriter err, int total, boolean onTerminal) {
    this.err = err;
    this.total = total;
    this.shown = onTerminal && total >= FEWEST_PACKS;
    show(line());
  }

  public synchronized void advance() {
    done++;
    show(line());
  }

  @Override
  public synchronized void close() {
    show(" ".repeat(line().length()) + "\r");
  }

  private String line() {
    return "Checked " + done + " of " + total + " packs";
  }

  private void show(String text) {
    if (shown) {
      err.print("\r" + text);
      err.flush();
    }
  }
}
