package dev.oxp.dap;

import dev.oxp.gamelink.console.GameConsole;
import java.io.IOException;
import java.io.PrintWriter;

/** A launch in the real game. It has no breakpoints: it prints, and evaluates what is typed. */
public interface GameLaunch {
  /** Opens what a request names. */
  interface Opener {
    /** Throws, with a message for the user, if the request cannot be understood. */
    GameLaunch open(LaunchRequest request, PrintWriter out) throws IOException;
  }

  /**
   * Checks, builds and plays, and gives the exit code. Throws, with a message for the user, if the
   * game does not start or does not end well. An interrupt ends the game.
   */
  int run() throws IOException, InterruptedException;

  GameConsole.Answer evaluate(String code) throws InterruptedException;
}
