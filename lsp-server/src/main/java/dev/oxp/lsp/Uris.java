package dev.oxp.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads and writes file URIs. Clients differ in how much they escape, and in how many slashes they
 * write.
 */
final class Uris {
  private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");
  private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}+");
  private static final Pattern DRIVE = Pattern.compile("(?s)/*([a-zA-Z]):(.*)");

  private Uris() {}

  static String of(Path path) {
    return escaped(path.toUri().toString());
  }

  /** On Windows, Java leaves these as they are, and its own escaping would recompose accents. */
  static String escaped(String uri) {
    return NOT_ASCII.matcher(uri).replaceAll(run -> URLEncoder.encode(run.group(), UTF_8));
  }

  /** The path of a {@code file:} URI. Nothing else can be part of a pack. */
  static Optional<Path> pathOf(String uri) {
    try {
      return textOf(uri, File.separatorChar == '\\')
          .map(Path::of)
          .filter(Path::isAbsolute)
          .map(Path::normalize);
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }

  static Optional<String> textOf(String uri, boolean onWindows) {
    Matcher parts = FILE.matcher(onWindows ? uri.replace('\\', '/') : uri);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String host = decode(Objects.toString(parts.group(1), "")).replaceFirst("(?i)^localhost$", "");
    String path = decode(parts.group(2));
    if (!onWindows) {
      return Optional.of(path).filter(unused -> host.isEmpty());
    }
    Matcher drive = DRIVE.matcher(host + path);
    String whole =
        drive.matches()
            ? drive.group(1).toUpperCase(Locale.ROOT) + ":" + drive.group(2)
            : host.isEmpty() ? path : "//" + host + path;
    return Optional.of(whole.replace('/', '\\'));
  }

  private static String decode(String text) {
    return ESCAPES
        .matcher(text)
        .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), UTF_8)));
  }
}
