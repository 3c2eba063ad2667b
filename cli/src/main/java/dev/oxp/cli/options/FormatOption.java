package dev.oxp.cli.options;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import picocli.CommandLine.Option;

/** The --format option, which every command that prints results has. */
public final class FormatOption {
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "How to print results (default: text).")
  private Format format = Format.TEXT;

  public boolean isJson() {
    return format == Format.JSON;
  }

  public static void print(JsonElement json, PrintWriter out) {
    new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json, out);
    out.println();
  }

  /** The start of every JSON report. */
  public static JsonObject document() {
    JsonObject document = new JsonObject();
    document.addProperty("version", 1);
    return document;
  }
}
