package dev.oxp.cli.options;

import java.util.List;
import picocli.CommandLine.Command;

/** Picocli takes a while to inspect each command that it is given. */
public final class Subcommands {
  private Subcommands() {}

  /** The one that a word names; or else all, for the help and for suggestions. */
  public static List<Class<?>> needed(List<Class<?>> all, String word) {
    List<Class<?>> named =
        all.stream().filter(type -> type.getAnnotation(Command.class).name().equals(word)).toList();
    return named.isEmpty() ? all : named;
  }
}
