package dev.oxp.cli.dap;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.oxp.cli.play.DebuggedPack;
import dev.oxp.cli.play.GameTrial;
import dev.oxp.dap.DebugAdapter;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** An editor's side of the protocol, in plain JSON, so that tests see what is really sent. */
public final class DapClient implements AutoCloseable {
  private static final Gson GSON = new Gson();

  private final OutputStream requests;
  private final BlockingQueue<JsonObject> incoming = new LinkedBlockingQueue<>();
  private final Deque<JsonObject> events = new ArrayDeque<>();
  private final StringBuilder output = new StringBuilder();
  private int sequence;

  /** Talks to an adapter that is running already. */
  DapClient(InputStream answers, OutputStream requests) {
    this.requests = requests;
    daemon(() -> read(new BufferedInputStream(answers)));
  }

  /** Starts the adapter in this process, as {@code oxp dap} does. */
  public static DapClient start() throws IOException {
    Pipe there = Pipe.open();
    Pipe back = Pipe.open();
    daemon(
        () ->
            DebugAdapter.serve(
                Channels.newInputStream(there.source()),
                Channels.newOutputStream(back.sink()),
                DebuggedPack::open,
                GameTrial::open));
    return new DapClient(
        Channels.newInputStream(back.source()), Channels.newOutputStream(there.sink()));
  }

  /** Starts the command, with the compiler that the launchers choose for it. */
  static Process process() throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            "dev.oxp.cli.Oxp",
            "dap")
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private static void daemon(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  private void read(InputStream in) {
    try {
      StringBuilder header = new StringBuilder();
      for (int c = in.read(); c >= 0; c = in.read()) {
        if (header.append((char) c).toString().endsWith("\r\n\r\n")) {
          int length = Integer.parseInt(header.toString().replace("Content-Length:", "").strip());
          incoming.add(GSON.fromJson(new String(in.readNBytes(length), UTF_8), JsonObject.class));
          header.setLength(0);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonObject receive() throws InterruptedException {
    JsonObject message = incoming.poll(2, TimeUnit.MINUTES);
    checkState(message != null, "The adapter has fallen silent.");
    if (text(message, "event").equals("output")) {
      output.append(text(message.getAsJsonObject("body"), "output"));
    } else if (message.has("event")) {
      events.add(message);
    }
    return message;
  }

  static String text(JsonObject object, String field) {
    return object.has(field) && !object.get(field).isJsonNull()
        ? object.get(field).getAsString()
        : "";
  }

  static List<JsonObject> list(JsonObject object, String field) {
    return object.getAsJsonArray(field).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** Sends a request, and gives the whole response. */
  public JsonObject send(String command, Map<String, ?> arguments) throws Exception {
    byte[] body =
        GSON.toJson(
                Map.of(
                    "seq",
                    ++sequence,
                    "type",
                    "request",
                    "command",
                    command,
                    "arguments",
                    arguments))
            .getBytes(UTF_8);
    requests.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    requests.write(body);
    requests.flush();
    JsonObject response = receive();
    while (!response.has("request_seq")) {
      checkState(
          !text(response, "event").equals("stopped"),
          "A stop came before the answer to %s",
          command);
      response = receive();
    }
    return response;
  }

  /** The body of the answer to a request that must succeed. */
  public JsonObject ask(String command, Map<String, ?> arguments) throws Exception {
    JsonObject response = send(command, arguments);
    checkState(response.get("success").getAsBoolean(), response);
    return response.get("body") instanceof JsonObject body ? body : new JsonObject();
  }

  /** The message of a request that must fail. */
  String refusal(String command, Map<String, ?> arguments) throws Exception {
    JsonObject response = send(command, arguments);
    checkState(!response.get("success").getAsBoolean(), response);
    return text(response, "message");
  }

  /** The body of the next event of one of these names. */
  JsonObject await(String... names) throws InterruptedException {
    while (true) {
      while (events.isEmpty()) {
        receive();
      }
      JsonObject event = events.remove();
      if (List.of(names).contains(text(event, "event"))) {
        return event.get("body") instanceof JsonObject body ? body : new JsonObject();
      }
    }
  }

  /** All that has been written to the debug console. */
  String output() {
    return output.toString();
  }

  @Override
  public void close() throws IOException {
    requests.close();
  }
}
