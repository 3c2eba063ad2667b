package dev.oxp.cli.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Plays the game's part for {@code oxp play}. It uses only the JDK, so that the editors' tests can
 * run it from this file. Each argument that starts with {@code do:} is a step, taken in order.
 */
public final class StandInGame {
  private final Path addOns = Path.of(System.getenv("OO_ADDONSEXTRACTDIR"));
  private final Path log = Path.of(System.getenv("OO_LOGSDIR"), "Latest.log");

  private StandInGame() {}

  public static void main(String[] arguments) throws Exception {
    StandInGame game = new StandInGame();
    for (String argument : arguments) {
      if (argument.startsWith("do:")) {
        game.take(argument.substring(3).split("=", 2));
      }
    }
  }

  private void take(String[] step) throws Exception {
    switch (step[0]) {
      case "connect" -> connect();
      case "load" -> load();
      case "throw" -> {
        String kind = "script.javaScript.exception.unexpectedType";
        log(kind, "***** JavaScript exception (a 1): TypeError: cargo is undefined");
        log(kind, "      " + addOns + "/" + step[1].replace(":", ", line ") + ".");
      }
      case "print" -> System.out.println(step[1]);
      case "exit" -> System.exit(Integer.parseInt(step[1]));
      case "wait" -> Thread.sleep(600_000);
      default -> throw new IllegalArgumentException(step[0]);
    }
  }

  private void log(String kind, String text) throws IOException {
    Files.writeString(
        log,
        "10:00:00.000 [" + kind + "]: " + text + "\r\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }

  private void load() throws IOException {
    StringBuilder paths = new StringBuilder("Resource paths: ");
    for (Path folder : List.of(Path.of(System.getenv("OO_MANAGEDADDONSDIR")), addOns)) {
      try (Stream<Path> packs = Files.list(folder)) {
        packs.forEach(pack -> paths.append("\n    ").append(pack));
      }
    }
    log("searchPaths.dumpAll", paths.toString());
    log("startup.complete", "Loading complete");
  }

  /** It evaluates nothing: the answer is 1 to a replacement, and 42 to anything else. */
  private void connect() throws IOException {
    String settings = Files.readString(addOns.resolve("oxp-play.oxp/Config/debugConfig.plist"));
    int port = Integer.parseInt(find("port\" = (\\d+)", settings));
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    send(socket, "Request Connection", "", "");
    receive(socket);
    Thread answering = new Thread(() -> answer(socket));
    answering.setDaemon(true);
    answering.start();
  }

  private static void answer(Socket socket) {
    try (socket) {
      while (true) {
        String command = receive(socket);
        String number = find("'oxp-begin', '(\\d+)", command);
        send(socket, "Console Output", "oxp-begin", number);
        send(socket, "Console Output", "command-result", command.contains("removed") ? "1" : "42");
        send(socket, "Console Output", "oxp-done", number);
      }
    } catch (IOException closed) {
      // The game plays on without its console.
    }
  }

  private static String find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().findFirst().orElseThrow().group(1);
  }

  private static String receive(Socket socket) throws IOException {
    DataInputStream in = new DataInputStream(socket.getInputStream());
    return new String(in.readNBytes(in.readInt()), UTF_8);
  }

  private static void send(Socket socket, String type, String kind, String text)
      throws IOException {
    byte[] body =
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <plist version="0.9"><dict><key>packet type</key><string>%s</string>
        <key>color key</key><string>%s</string><key>message</key><string>%s</string></dict></plist>
        """
            .formatted(type, kind, text)
            .getBytes(UTF_8);
    DataOutputStream out = new DataOutputStream(socket.getOutputStream());
    out.writeInt(body.length);
    out.write(body);
  }
}
