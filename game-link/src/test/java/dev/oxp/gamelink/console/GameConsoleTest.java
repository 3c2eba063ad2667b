package dev.oxp.gamelink.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.gamelink.console.GameConsole.Answer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.Socket;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GameConsoleTest {
  private final BlockingQueue<String> output = new LinkedBlockingQueue<>();
  private GameConsole console;

  @BeforeEach
  void listen() throws IOException {
    console = GameConsole.listen(0, output::add);
  }

  @AfterEach
  void close() throws IOException {
    console.close();
  }

  private Socket call() throws IOException {
    Socket socket = new Socket(console.address(), console.port());
    socket.setSoTimeout(60_000);
    return socket;
  }

  private Socket game() throws IOException {
    Socket socket = call();
    socket.getOutputStream().write(ConsolePacket.of("Request Connection", "").bytes());
    assertEquals("Approve Connection", read(socket.getInputStream()).type());
    return socket;
  }

  private static ConsolePacket read(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(stream);
    return ConsolePacket.read(in, ConsolePacket.readLength(in), ConsolePacket.LARGEST);
  }

  private static void print(Socket game, String kind, String text) throws IOException {
    game.getOutputStream().write(new ConsolePacket("Console Output", text, kind).bytes());
  }

  private FutureTask<Answer> ask(String code) {
    FutureTask<Answer> answer = new FutureTask<>(() -> console.evaluate(code));
    new Thread(answer).start();
    return answer;
  }

  private static void assertHungUp(Socket socket) throws IOException {
    try {
      assertEquals(-1, socket.getInputStream().read());
    } catch (SocketException reset) {
      // The same, with bytes left unread.
    }
  }

  @Test
  void itListensOnLoopbackOnly() {
    assertTrue(console.address().isLoopbackAddress());
    assertThrows(BindException.class, () -> GameConsole.listen(console.port(), output::add));
  }

  @Test
  void anAnswerIsWhatItsOwnCommandPrinted() throws Exception {
    try (Socket game = game()) {
      FutureTask<Answer> answer = ask("'é' < 2");
      assertTrue(read(game.getInputStream()).message().contains("evaluate(\"'\\u00e9' < 2\")"));
      print(game, "command-result", "earlier");
      print(game, "oxp-done", "11");
      print(game, "command", "> echo");
      print(game, "oxp-begin", "1");
      print(game, "log", "logged");
      print(game, "command-result", "<é>");
      print(game, "oxp-done", "1");
      assertEquals(new Answer("<é>", false), answer.get());
      assertEquals(List.of("earlier", "logged"), List.copyOf(output));

      answer = ask(":spawn x");
      assertTrue(read(game.getInputStream()).message().contains("performMacro"));
      print(game, "oxp-failed", "2 TypeError: no");
      assertEquals(new Answer("TypeError: no", true), answer.get());
    }
  }

  @Test
  void aGameThatEndsAnswersWithAnError() throws Exception {
    assertTrue(console.evaluate("1").isError());
    FutureTask<Answer> answer;
    try (Socket game = game()) {
      assertTrue(console.evaluate("1".repeat(ConsolePacket.LARGEST)).text().contains("too long"));
      answer = ask("1");
      read(game.getInputStream());
    }
    assertEquals(new Answer("The game has closed its debug console.", true), answer.get());
  }

  @Test
  void strangersAreRefusedAndTheGameStillGetsIn() throws Exception {
    List<byte[]> greetings =
        List.of(
            "GET / HTTP/1.1\r\n\r\n".getBytes(UTF_8),
            new byte[] {-1, -1, -1, -1},
            new byte[] {0, 0, 0, 2, '{', '}'},
            ConsolePacket.of("Console Output", "x").bytes());
    for (byte[] greeting : greetings) {
      try (Socket stranger = call()) {
        stranger.getOutputStream().write(greeting);
        assertHungUp(stranger);
      }
    }
    assertFalse(console.isConnected());
    try (Socket silent = call();
        Socket game = game();
        Socket second = call()) {
      assertHungUp(second);
      assertTrue(silent.isConnected() && game.isConnected() && console.isConnected());
    }
  }

  @Test
  void aPacketThatCannotBeReadCostsOnlyItself() throws Exception {
    try (Socket game = game()) {
      print(game, "log", "x".repeat(ConsolePacket.LARGEST));
      game.getOutputStream().write(new byte[] {0, 0, 0, 1, 7});
      print(game, "log", "next");
      assertTrue(output.take().contains("over the limit"));
      assertTrue(output.take().contains("not an XML dictionary"));
      assertEquals("next", output.take());
    }
  }

  @Test
  void damagedPacketsAreReadOrRefused() {
    byte[] whole = new ConsolePacket("Console Output", "a & <b> é", "log").bytes();
    List<String> pieces =
        List.of("<array>".repeat(50_000), "<!DOCTYPE a [<!ENTITY b '&b;'>]>", "&#x110000;", "\0");
    Random random = new Random(1);
    Set<Boolean> outcomes = new HashSet<>();
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 2000); round++) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      int cut = random.nextInt(whole.length);
      bytes.write(whole, 0, cut);
      bytes.writeBytes(round % 20 == 0 ? pieces.get(round / 20 % 4).getBytes(UTF_8) : new byte[0]);
      bytes.write(whole, cut, whole.length - cut);
      byte[] damaged = bytes.toByteArray();
      ByteBuffer.wrap(damaged).putInt(damaged.length - Integer.BYTES);
      damaged[random.nextInt(whole.length)] = (byte) random.nextInt();
      try {
        outcomes.add(read(new ByteArrayInputStream(damaged)) != null);
      } catch (IOException refused) {
        outcomes.add(false);
      }
    }
    assertEquals(Set.of(true, false), outcomes);
  }
}
