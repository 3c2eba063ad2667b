package dev.oxp.eclipse.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.eclipse.navigation.Reveal;
import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.EclipsePositions;
import java.io.File;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.IOConsole;
import org.eclipse.ui.console.IPatternMatchListener;
import org.eclipse.ui.console.MessageConsole;
import org.eclipse.ui.console.MessageConsoleStream;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;

/** Our page of the Console view, in which a file name with a line number is a link. */
public final class CommandConsole implements IPatternMatchListener {
  private static final Pattern PLACE =
      Pattern.compile("((?:\\b[A-Za-z]:[/\\\\]|(?<!\\S)/)[^:\\r\\n]+):(\\d+)(?::(\\d+))?");

  private final IOConsole console;

  private CommandConsole(IOConsole console) {
    this.console = console;
  }

  /** Shows a new, empty page. Clearing the old one would race with the output being written. */
  public static MessageConsoleStream open() {
    return show(new MessageConsole(Ui.TITLE, null, null, UTF_8.name(), true)).newMessageStream();
  }

  /** The same for a page that can be typed in, and that other commands leave alone. */
  static IOConsole openForInput(String name) {
    return show(new IOConsole(name, null, null, UTF_8.name(), true));
  }

  private static <T extends IOConsole> T show(T console) {
    IConsoleManager consoles = ConsolePlugin.getDefault().getConsoleManager();
    consoles.removeConsoles(
        Stream.of(consoles.getConsoles())
            .filter(old -> old.getName().equals(console.getName()))
            .toArray(IConsole[]::new));

    console.addPatternMatchListener(new CommandConsole(console));
    consoles.addConsoles(new IConsole[] {console});
    console.activate();
    return console;
  }

  @Override
  public void matchFound(PatternMatchEvent event) {
    int start = event.getOffset();
    Matcher place =
        PLACE.matcher(
            EclipsePositions.text(console.getDocument(), start, start + event.getLength()));
    try {
      if (place.matches() && new File(place.group(1)).isFile()) {
        int column = place.group(3) == null ? 0 : Integer.parseInt(place.group(3)) - 1;
        Position at = new Position(Integer.parseInt(place.group(2)) - 1, column);
        Location location =
            new Location(EclipsePositions.uri(Path.of(place.group(1))), new Range(at, at));
        console.addHyperlink(new Link(location), start, event.getLength());
      }
    } catch (BadLocationException | IllegalArgumentException noPlace) {
      // It stays plain text.
    }
  }

  @Override
  public String getPattern() {
    return PLACE.pattern();
  }

  @Override
  public int getCompilerFlags() {
    return 0;
  }

  @Override
  public String getLineQualifier() {
    return ":\\d";
  }

  @Override
  public void connect(TextConsole connected) {}

  @Override
  public void disconnect() {}

  private record Link(Location location) implements IHyperlink {
    @Override
    public void linkActivated() {
      Reveal.location(location);
    }

    @Override
    public void linkEntered() {}

    @Override
    public void linkExited() {}
  }
}
