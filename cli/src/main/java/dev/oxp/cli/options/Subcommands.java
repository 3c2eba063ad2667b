package dev.oxp.cli.options;

import java.util.List;
import picocli.CommandLine.Command;

/** Chooses which subcommands to register, since picocli is slow to inspect each one. */
public final class Subcommands {
  private Subcommands() {}

  /** The command that a word names; or else all of them, for the help and for suggestions. */
  public static List<Class<?>> needed(List<Class<?>> all, String word) {
    List<Class<?>> named =
        all.stream().filter(type -> type.getAnnotation(Command.class).name().equals(word)).toList();
    return named.isEmpty() ? all : named;
  }
}
