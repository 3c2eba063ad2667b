package dev.oxp.cli.play;

import com.google.common.collect.Sets;
import dev.oxp.dsl.text.Wording;
import dev.oxp.gamelink.console.GameConsole;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.symbols.Symbols;
import java.io.IOException;
import java.net.BindException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where and how the real game starts. */
final class StartOptions {
  private static final int LAST_PORT = 65_535;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Start from a copy of this saved game (default: a new game).")
  @Nullable String save;

  @Option(
      names = "--at",
      paramLabel = "TEST",
      description = "Start where the test of this name ends.")
  @Nullable String test;

  @Option(
      names = "--spawn",
      paramLabel = "SHIP",
      description = "Launch, and put the ship of this key or role in front of the player.")
  @Nullable String spawn;

  @Option(names = "--ignore-errors", description = "Start the game even if the check finds errors.")
  boolean ignoresErrors;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Where the debug console listens (default: 8563, or else any free port).")
  @Nullable Integer port;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up on a game that is silent for so long as it loads (default: 120).")
  int timeout = 120;

  @Option(
      names = "--launcher",
      paramLabel = "WORD",
      description = "A program to start the game with. Repeat it for that program's arguments.")
  List<String> launcher = new ArrayList<>();

  @Option(
      names = "--game-arg",
      paramLabel = "WORD",
      description = "An argument for the game, as in --game-arg=-nosound. May be repeated.")
  List<String> arguments = new ArrayList<>();

  void validate() throws IOException {
    if (port != null && (port < 0 || port > LAST_PORT)) {
      throw new IOException("--port takes a number from 0 to " + LAST_PORT + ".");
    } else if (timeout < 1) {
      throw new IOException("--timeout takes a number of seconds, 1 or more.");
    }
  }

  /** What the game's addShips takes to add the ship that was asked for. */
  Optional<String> role(Workspace workspace) throws IOException {
    if (spawn == null) {
      return Optional.empty();
    }
    String key = spawn.replaceFirst("^\\[(.*)]$", "$1");
    ShipRegistry ships = ShipRegistry.of(workspace);
    if (ships.ship(key).filter(ResolvedShip::isTemplate).isPresent()) {
      throw new IOException(
          Wording.code(key)
              + " is a template, which the game never adds. Name a ship made from it.");
    }
    Symbols symbols = Symbols.of(workspace);
    Set<String> keys = symbols.names(Namespace.SHIP).collect(Collectors.toSet());
    Set<String> roles = symbols.names(Namespace.ROLE).collect(Collectors.toSet());
    if (keys.contains(key)) {
      return Optional.of("[" + key + "]");
    } else if (roles.contains(key)) {
      return Optional.of(key);
    }
    throw new IOException(
        "No ship has the key or role "
            + Wording.code(key)
            + "."
            + Spelling.nearestOrLonger(key, Sets.union(keys, roles))
                .map(near -> " Did you mean " + Wording.code(near) + "?")
                .orElse(""));
  }

  GameConsole listen(PlayReport report) throws IOException {
    int wanted = port != null ? port : GameConsole.USUAL_PORT;
    try {
      return GameConsole.listen(wanted, report::printed);
    } catch (BindException taken) {
      if (port != null) {
        throw new IOException(
            "Port %s is in use, or is closed to you, so the debug console cannot listen there."
                    .formatted(wanted)
                + " Leave out --port to have a free one chosen.",
            taken);
      }
      GameConsole console = GameConsole.listen(0, report::printed);
      report.note(
          "Port %s is in use, perhaps by another console, so this game's is on port %s."
              .formatted(wanted, console.port()));
      return console;
    }
  }
}
