package dev.oxp.cli.galaxy;

import dev.oxp.cli.options.Exit;
import dev.oxp.galaxy.commander.Commander;
import dev.oxp.galaxy.commander.CommanderFile;
import dev.oxp.galaxy.commander.DamagedCommanderException;
import dev.oxp.workspace.commander.CommanderAttribute;
import dev.oxp.workspace.commander.CommanderAttributes;
import dev.oxp.workspace.systems.Suggestions;
import dev.oxp.workspace.systems.SystemLookup;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs the steps of a cmdr command. No file is written until all of them have succeeded. */
final class CommanderEditor {
  private final CommanderAttributes attributes;
  private final boolean force;
  private final CommanderReport report = new CommanderReport();
  private final Map<Path, Commander> saves =
      new TreeMap<>(Comparator.comparing((Path file) -> file.toAbsolutePath().normalize()));
  private Commander commander = Commander.jameson();
  private boolean unsaved;

  CommanderEditor(SystemLookup lookup, boolean force) {
    this.attributes = new CommanderAttributes(lookup);
    this.force = force;
  }

  void take(List<String> steps) {
    Iterator<String> rest = steps.iterator();
    while (rest.hasNext()) {
      take(rest.next(), rest);
    }
    if (report.lines().isEmpty() && saves.isEmpty()) {
      report.table(attributes.all(), commander);
    }
    saves.forEach(
        (file, saved) -> {
          try {
            CommanderFile.write(file, saved);
          } catch (IOException e) {
            throw GalaxyCommandException.cannot("write", file, e);
          }
        });
  }

  CommanderReport report() {
    return report;
  }

  boolean hasUnsavedChanges() {
    return unsaved;
  }

  private void take(String step, Iterator<String> rest) {
    switch (step) {
      case "-show" -> report.table(attributes.all(), commander);
      case "-dump" -> {
        report.script(attributes.all(), commander);
        unsaved = false;
      }
      case "-reset" -> commander = Commander.jameson();
      case "-load" -> load(fileAfter(step, rest));
      case "-save" -> save(fileAfter(step, rest));
      case "-read" -> CommanderScript.read(fileAfter(step, rest), this::assign);
      default -> takeWord(step);
    }
  }

  private void takeWord(String word) {
    List<CommanderAttribute> matches = attributes.matching(word);
    String[] assignment = word.split("=", 2);
    if (word.startsWith("-")) {
      throw new GalaxyCommandException(
          "cmdr has no option `"
              + word
              + "`. "
              + Suggestions.nearest(
                  word,
                  Stream.of("-show", "-dump", "-reset", "-load", "-save", "-read", "-force")));
    } else if (!matches.isEmpty()) {
      report.values(matches, commander, word.contains("*") || word.contains("?"));
    } else if (assignment.length == 2
        && (attributes.has(assignment[0]) || !new File(word).exists())) {
      assign(assignment[0], assignment[1]);
    } else if (word.matches("[a-z*?-]+")
        && !new File(word).exists()
        && !saves.containsKey(path(word))) {
      throw new GalaxyCommandException(
          "`" + word + "` is neither a file nor an attribute. " + attributes.nearest(word));
    } else if (!word.equals("#")) {
      load(path(word));
    }
  }

  private void assign(String name, String value) {
    if (!name.equals("#")) {
      commander = attributes.assign(commander, name, value);
      unsaved = true;
    }
  }

  private void load(Path file) {
    try {
      Commander pending = saves.get(file);
      commander = pending != null ? pending : CommanderFile.read(file, force);
    } catch (DamagedCommanderException e) {
      throw new GalaxyCommandException(
          file
              + " is damaged, or is not a commander file: "
              + e.getMessage()
              + "."
              + (e.isForceable() ? " -force loads it anyway." : ""),
          Exit.INPUT_HAS_ERRORS);
    } catch (IOException e) {
      throw GalaxyCommandException.cannot("read", file, e);
    }
  }

  private void save(Path file) {
    try {
      if (Files.isDirectory(file)
          || !Files.isDirectory(file.toAbsolutePath().resolve("..").normalize())) {
        throw new GalaxyCommandException(
            "cannot write " + file + ": it is a folder, or its folder does not exist.");
      }
      if (!force && Files.isRegularFile(file) && Files.size(file) > 0) {
        CommanderFile.read(file, false);
      }
    } catch (DamagedCommanderException e) {
      throw new GalaxyCommandException(
          file
              + " exists and is not a sound commander file, so it was left alone. -force overwrites"
              + " it.");
    } catch (IOException e) {
      throw GalaxyCommandException.cannot("write", file, e);
    }
    saves.put(file, commander);
    unsaved = false;
  }

  private static Path fileAfter(String option, Iterator<String> rest) {
    String name = rest.hasNext() ? rest.next() : "";
    if (name.isEmpty() || name.startsWith("-")) {
      throw new GalaxyCommandException(option + " needs a file after it.");
    }
    return path(name);
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new GalaxyCommandException("`" + name + "` cannot be the name of a file.");
    }
  }
}
