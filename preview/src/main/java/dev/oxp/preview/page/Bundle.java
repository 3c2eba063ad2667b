package dev.oxp.preview.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins the browser's modules into one script, and its style sheets into one. A bundler would make
 * Node.js a need of the launcher's build, and a page with no network cannot import.
 *
 * <p>It knows {@code import {a, b} from "./x.js";} and {@code export} before a declaration, which
 * is all that the linter allows.
 */
final class Bundle {
  private static final String FOLDER = "/dev/oxp/preview/browser/";
  private static final Pattern IMPORT =
      Pattern.compile("^import (\\{[^}]*}) from \"([^\"]+)\";", Pattern.MULTILINE);
  private static final Pattern EXPORT =
      Pattern.compile(
          "^export ((?:async function|function|const|class) (\\w+))", Pattern.MULTILINE);
  private static final Pattern SHEET = Pattern.compile("^@import \"([^\"]+)\";", Pattern.MULTILINE);

  private final Map<String, String> modules = new LinkedHashMap<>();

  private Bundle() {}

  static String script() {
    Bundle bundle = new Bundle();
    bundle.link("main.js");
    return "\"use strict\";\nconst modules = {};\n" + String.join("", bundle.modules.values());
  }

  static String style() {
    return SHEET
        .matcher(read("main.css"))
        .replaceAll(found -> Matcher.quoteReplacement(read(found.group(1))));
  }

  private String link(String path) {
    if (!modules.containsKey(path)) {
      String text =
          IMPORT
              .matcher(read(path))
              .replaceAll(
                  found ->
                      "const "
                          + found.group(1)
                          + " = modules[\""
                          + link(URI.create(path).resolve(found.group(2)).toString())
                          + "\"];");
      String names =
          EXPORT.matcher(text).results().map(found -> found.group(2)).collect(joining(", "));
      modules.put(
          path,
          "modules[\""
              + path
              + "\"] = (() => {\n"
              + EXPORT.matcher(text).replaceAll("$1")
              + "return { "
              + names
              + " };\n})();\n");
    }
    return path;
  }

  /** A browser hashes a script after making its line ends LF. */
  private static String read(String path) {
    try (InputStream in = Bundle.class.getResourceAsStream(FOLDER + path)) {
      return new String(requireNonNull(in, path).readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
