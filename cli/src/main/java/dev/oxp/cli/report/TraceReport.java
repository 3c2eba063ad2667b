package dev.oxp.cli.report;

import com.google.common.collect.Lists;
import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.simulation.ai.AiStack;
import dev.oxp.simulation.ai.Stepper;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Prints what an AI did. */
public final class TraceReport {
  private TraceReport() {}

  public static void print(Stepper stepper, PrintWriter out) {
    List<Stepper.Event> trace = stepper.trace();
    int width = trace.stream().mapToInt(event -> place(event).length()).max().orElse(0);
    for (Stepper.Event event : trace) {
      String text =
          switch (event.kind()) {
            case MESSAGE -> event.state() + " gets " + event.text();
            case UNHANDLED -> event.state() + " has no handler for " + event.text();
            case ACTION ->
                event.text()
                    + (event.answers().isEmpty()
                        ? ""
                        : "  (may answer " + String.join(", ", event.answers()) + ")");
            case STATE -> "-> " + event.state() + " in " + event.ai();
            case NOTE -> "note: " + event.text();
            case ERROR -> "error: " + event.text();
          };
      println(
          out,
          place(event) + " ".repeat(width - place(event).length() + 2 + 2 * event.level()) + text);
    }
    AiStack stack = stepper.stack();
    out.println();
    println(out, "Now in " + stack.state() + " of " + stack.program().name() + ".");
    Lists.reverse(stack.suspended())
        .forEach(
            below -> println(out, "Suspended: " + below.state() + " of " + below.program().name()));
    if (!stack.pending().isEmpty()) {
      println(out, "Waiting for the next UPDATE: " + String.join(", ", stack.pending()));
    }
    Set<String> handled = stack.program().states().getOrDefault(stack.state(), Map.of()).keySet();
    if (!handled.isEmpty()) {
      println(out, "It handles: " + String.join(", ", handled));
    }
  }

  public static JsonObject json(Stepper stepper) {
    JsonArray trace = new JsonArray();
    for (Stepper.Event event : stepper.trace()) {
      JsonObject line = place(event.ai(), event.state());
      line.addProperty("kind", event.kind().name().toLowerCase(Locale.ROOT));
      line.addProperty("level", event.level());
      line.addProperty("text", event.text());
      event
          .action()
          .ifPresent(
              order -> {
                line.addProperty("file", order.file().path());
                line.addProperty("line", order.line());
                line.add("answers", new Gson().toJsonTree(event.answers()));
              });
      trace.add(line);
    }
    JsonObject last = place(stepper.stack().program().name(), stepper.stack().state());
    last.addProperty("depth", stepper.stack().suspended().size());
    JsonObject document = FormatOption.document();
    document.add("trace", trace);
    document.add("final", last);
    return document;
  }

  private static JsonObject place(String ai, String state) {
    JsonObject place = new JsonObject();
    place.addProperty("ai", ai);
    place.addProperty("state", state);
    return place;
  }

  private static String place(Stepper.Event event) {
    return event.action().map(order -> order.file().name() + ":" + order.line()).orElse("");
  }

  private static void println(PrintWriter out, String line) {
    out.println(line.replaceAll("\\p{Cc}", " "));
  }
}
