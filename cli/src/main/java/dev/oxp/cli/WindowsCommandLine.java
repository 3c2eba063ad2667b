package dev.oxp.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Splits a command line and expands its wildcards, which on Windows is each program's own job. The
 * rules are Microsoft's, except that {@code "My Pack.oxp\"}, as PowerShell completes a folder's
 * name, is a whole argument.
 */
final class WindowsCommandLine {
  private final String line;
  private int at;

  private WindowsCommandLine(String line) {
    this.line = line;
  }

  static List<String> arguments(String line) {
    WindowsCommandLine reader = new WindowsCommandLine(line);
    List<String> arguments = new ArrayList<>();
    while (reader.at < line.length()) {
      if (reader.isGap(reader.at)) {
        reader.at++;
      } else {
        arguments.addAll(reader.next());
      }
    }
    return arguments;
  }

  private List<String> next() {
    StringBuilder argument = new StringBuilder();
    boolean isQuoted = false;
    boolean hasWildcard = false;
    while (at < line.length() && (isQuoted || !isGap(at))) {
      char letter = line.charAt(at);
      if (letter == '\\') {
        argument.append(backslashes(isQuoted));
      } else if (isQuoted && line.startsWith("\"\"", at)) {
        argument.append('"');
        at += 2;
      } else if (letter == '"') {
        isQuoted = !isQuoted;
        at++;
      } else {
        hasWildcard |= !isQuoted && (letter == '*' || letter == '?');
        argument.append(letter);
        at++;
      }
    }
    return hasWildcard ? expanded(argument.toString()) : List.of(argument.toString());
  }

  /** Before a quote, a pair stands for one, and one left over makes the quote a plain letter. */
  private String backslashes(boolean isQuoted) {
    int start = at;
    while (line.startsWith("\\", at)) {
      at++;
    }
    int count = at - start;
    if (!line.startsWith("\"", at) || (count % 2 == 1 && isQuoted && isLastQuoteOfArgument())) {
      return "\\".repeat(count);
    }
    at += count % 2;
    return "\\".repeat(count / 2) + "\"".repeat(count % 2);
  }

  /** Whether a gap follows this quote, and all the later quotes pair up without it. */
  private boolean isLastQuoteOfArgument() {
    return isGap(at + 1) && line.chars().skip(at + 1).filter(c -> c == '"').count() % 2 == 0;
  }

  private boolean isGap(int index) {
    return index == line.length() || line.charAt(index) == ' ' || line.charAt(index) == '\t';
  }

  /** The files whose names fit the last part of a path, or else the argument as it is. */
  private static List<String> expanded(String argument) {
    int nameStart = Math.max(argument.lastIndexOf('\\'), argument.lastIndexOf('/')) + 1;
    String folder = argument.substring(0, nameStart);
    Pattern wanted =
        Pattern.compile(
            Pattern.quote(argument.substring(nameStart))
                .replace("*", "\\E.*\\Q")
                .replace("?", "\\E.\\Q"),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    String[] names =
        new File(folder.isEmpty() ? "." : folder)
            .list((parent, name) -> wanted.matcher(name).matches());
    return names == null || names.length == 0
        ? List.of(argument)
        : Arrays.stream(names).sorted(String.CASE_INSENSITIVE_ORDER).map(folder::concat).toList();
  }
}
