package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The arguments as they were meant. On Windows, Java turns each letter of an argument that is
 * outside the system's code page into {@code ?}, so whatever starts it sends them another way.
 */
final class Arguments {
  /** Says how: {@code escaped} from the editors, and {@code environment} from the launchers. */
  private static final String PROPERTY = "oxp.arguments";

  private static final String VARIABLE = "OXP_COMMAND_LINE";

  private Arguments() {}

  static List<String> of(String... given) throws IOException {
    return switch (System.getProperty(PROPERTY, "")) {
      case "escaped" -> unescaped(given);
      case "environment" ->
          WindowsCommandLine.arguments(Objects.toString(System.getenv(VARIABLE), ""));
      default -> File.separatorChar == '\\' ? fromJavaOnWindows(given) : List.of(given);
    };
  }

  /** Each is escaped as a value in a URL's query is. */
  static List<String> unescaped(String... given) {
    List<String> arguments = new ArrayList<>();
    for (String argument : given) {
      arguments.add(URLDecoder.decode(argument, UTF_8));
    }
    return arguments;
  }

  /** For {@code java -jar}, where what is lost can only be noticed. */
  static List<String> fromJavaOnWindows(String... given) throws IOException {
    List<String> arguments = new ArrayList<>();
    for (String argument : given) {
      if (argument.contains("??") && !"UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
        throw new IOException(
            argument + ": Java has turned some letters into ?. Use oxp.cmd, which keeps them.");
      }
      // What is left of "My Pack.oxp\".
      boolean endsInLoneQuote =
          argument.endsWith("\"") && argument.indexOf('"') == argument.length() - 1;
      arguments.add(endsInLoneQuote ? argument.replace('"', '\\') : argument);
    }
    return arguments;
  }
}
