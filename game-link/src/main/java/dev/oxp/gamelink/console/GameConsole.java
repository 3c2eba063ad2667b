package dev.oxp.gamelink.console;

import com.google.common.net.InetAddresses;
import dev.oxp.dsl.syntax.JavaScriptQuoting;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Listens, on loopback only, for the game's debug connection, and runs JavaScript through it. */
public final class GameConsole implements AutoCloseable {
  /** Where the game looks unless a debugConfig.plist says otherwise. */
  public static final int USUAL_PORT = 8563;

  public static final String HOST = "127.0.0.1";

  /** The game greets as soon as it has connected. */
  private static final int GREETING_MILLISECONDS = 5000;

  /** The game itself stops a command after five seconds. */
  private static final int ANSWER_SECONDS = 15;

  private static final int MOST_CALLERS = 8;

  /** Commands mark their own output, since the protocol does not say what an output answers. */
  private static final String COMMAND =
      "consoleMessage('oxp-begin', '%1$d'); try { this.%2$s(%3$s); consoleMessage('oxp-done',"
          + " '%1$d'); } catch (e) { consoleMessage('oxp-failed', '%1$d ' + e); }";

  /** The game's echo of a command, and its errors, which its log tells more of. */
  private static final Set<String> UNSHOWN = Set.of("command", "warning", "error", "exception");

  /** What a command printed, or else what it threw. */
  public record Answer(String text, boolean isError) {}

  private record Pending(int number, StringBuilder printed, CompletableFuture<Answer> answer) {}

  private final ServerSocket server;
  private final Consumer<String> onOutput;
  private final Set<Socket> callers = ConcurrentHashMap.newKeySet();
  private final AtomicReference<@Nullable Socket> game = new AtomicReference<>();
  private volatile @Nullable Pending pending;
  private int commands;

  private GameConsole(ServerSocket server, Consumer<String> onOutput) {
    this.server = server;
    this.onOutput = onOutput;
  }

  /**
   * Port 0 is any that is free. Throws a {@link BindException} if the port is taken.
   *
   * @param onOutput gets what scripts log, on another thread
   */
  public static GameConsole listen(int port, Consumer<String> onOutput) throws IOException {
    GameConsole console =
        new GameConsole(
            new ServerSocket(port, MOST_CALLERS, InetAddresses.forString(HOST)), onOutput);
    inBackground(console::acceptCallers);
    return console;
  }

  public int port() {
    return server.getLocalPort();
  }

  InetAddress address() {
    return server.getInetAddress();
  }

  public boolean isConnected() {
    return game.get() != null;
  }

  /** Runs JavaScript, or one of the debug pack's macros, which start with a colon. */
  public synchronized Answer evaluate(String input) throws InterruptedException {
    Socket socket = game.get();
    if (socket == null) {
      return new Answer("The game's debug console is not connected.", true);
    }
    Pending asked = new Pending(++commands, new StringBuilder(), new CompletableFuture<>());
    String code = input.strip();
    String method = code.startsWith(":") ? "performMacro" : "evaluate";
    byte[] packet =
        ConsolePacket.of(
                "Perform Command",
                COMMAND.formatted(asked.number(), method, JavaScriptQuoting.quote(code)))
            .bytes();
    if (packet.length > ConsolePacket.LARGEST) {
      return new Answer("That is too long to send to the game: the limit is 1 MB.", true);
    }
    pending = asked;
    try {
      socket.getOutputStream().write(packet);
      return asked.answer().get(ANSWER_SECONDS, TimeUnit.SECONDS);
    } catch (IOException | ExecutionException gone) {
      return new Answer("The game has closed its debug console.", true);
    } catch (TimeoutException silent) {
      return new Answer(
          "The game gave no answer in "
              + ANSWER_SECONDS
              + " seconds. It stops code that runs for"
              + " over five.",
          true);
    } finally {
      pending = null;
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "game console");
    thread.setDaemon(true);
    thread.start();
  }

  private void acceptCallers() {
    while (!server.isClosed()) {
      try {
        Socket caller = server.accept();
        if (isConnected() || callers.size() >= MOST_CALLERS) {
          caller.close();
        } else {
          callers.add(caller);
          inBackground(() -> serve(caller));
        }
      } catch (IOException closed) {
        // The loop ends if it was the server that closed.
      }
    }
  }

  private void serve(Socket caller) {
    try (caller) {
      DataInputStream in = new DataInputStream(new BufferedInputStream(caller.getInputStream()));
      caller.setSoTimeout(GREETING_MILLISECONDS);
      ConsolePacket greeting =
          ConsolePacket.read(in, ConsolePacket.readLength(in), ConsolePacket.LARGEST_GREETING);
      if (greeting.type().equals("Request Connection") && approve(caller)) {
        caller.setSoTimeout(0);
        listenTo(in);
      }
    } catch (IOException ended) {
      // Either the game has ended, or this was not the game.
    } finally {
      callers.remove(caller);
      Pending asked = pending;
      if (game.compareAndSet(caller, null) && asked != null) {
        asked.answer().completeExceptionally(new EOFException());
      }
    }
  }

  /** It is synchronized so that no command goes out before the approval. */
  private synchronized boolean approve(Socket caller) throws IOException {
    boolean isFirst = game.compareAndSet(null, caller);
    if (isFirst) {
      caller.setTcpNoDelay(true);
      caller.getOutputStream().write(ConsolePacket.of("Approve Connection", "").bytes());
    }
    return isFirst;
  }

  private void listenTo(DataInputStream in) throws IOException {
    Optional<Pending> printing = Optional.empty();
    while (true) {
      ConsolePacket packet = next(in);
      if (packet.type().equals("Close Connection")) {
        return;
      } else if (packet.type().equals("Console Output")) {
        printing = output(packet.colourKey(), packet.message(), printing);
      }
    }
  }

  /** A script may log anything, so a packet that cannot be read costs only itself. */
  private static ConsolePacket next(DataInputStream in) throws IOException {
    long length = ConsolePacket.readLength(in);
    try {
      return ConsolePacket.read(in, length, ConsolePacket.LARGEST);
    } catch (ConsolePacket.Malformed unreadable) {
      if (length > ConsolePacket.LARGEST) {
        in.skipNBytes(length);
      }
      return new ConsolePacket(
          "Console Output", "(Output was left out: " + unreadable.getMessage() + ".)", "");
    }
  }

  /** Takes the command that is printing, if one is, and gives the one that then is. */
  private Optional<Pending> output(String kind, String text, Optional<Pending> printing) {
    Optional<Pending> meant =
        Optional.ofNullable(pending).filter(asked -> (text + " ").startsWith(asked.number() + " "));
    switch (kind) {
      case "oxp-begin" -> {
        return meant;
      }
      case "oxp-done", "oxp-failed" -> {
        boolean failed = kind.equals("oxp-failed");
        meant.ifPresent(
            asked -> {
              String thrown = failed ? text.substring(text.indexOf(' ') + 1) : "";
              asked.answer().complete(new Answer((asked.printed() + thrown).strip(), failed));
            });
        return Optional.empty();
      }
      default -> {
        Optional<Pending> waiting = printing.filter(asked -> asked.equals(pending));
        if (UNSHOWN.contains(kind)) {
          return waiting;
        } else if (waiting.isEmpty() || kind.equals("log")) {
          onOutput.accept(text);
        } else if (waiting.get().printed().length() < ConsolePacket.LARGEST) {
          waiting.get().printed().append(text).append('\n');
        }
        return waiting;
      }
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
    for (Socket caller : callers) {
      caller.close();
    }
  }
}
