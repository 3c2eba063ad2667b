package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import com.google.common.io.MoreFiles;
import com.google.common.io.Resources;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.PathNames;
import dev.oxp.dsl.openstep.PlistCharacters;
import dev.oxp.simulation.testing.TestTypings;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackText;
import dev.oxp.workspace.release.AsciiNames;
import dev.oxp.workspace.typings.EditorFiles;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "new", description = "Start a pack that checks clean and has its typings set up.")
final class NewCommand implements Callable<Integer> {
  /** The kinds of pack. Each has a template that holds all of its files. */
  enum Kind {
    SHIP,
    MISSION,
    SCRIPT
  }

  private static final Pattern PLACEHOLDER = Pattern.compile("@([A-Z]+)@");

  @Spec private CommandSpec spec;
  @Mixin private FormatOption output;

  @Option(
      names = "--kind",
      paramLabel = "ship|mission|script",
      description = "What the pack adds (default: script).")
  private Kind kind = Kind.SCRIPT;

  @Option(
      names = "--author",
      paramLabel = "NAME",
      description = "Your name, for the manifest and the pack's identifier.")
  private String author = "Anonymous";

  @Parameters(paramLabel = "DIR", description = "A new or empty folder, such as Salvage-Tug.oxp.")
  private Path folder;

  @Override
  public Integer call() throws IOException {
    Map<String, String> files = files();
    List<Path> paths =
        Stream.concat(
                files.keySet().stream(),
                Stream.of(TestTypings.PATH, EditorFiles.DECLARATIONS, EditorFiles.SETTINGS))
            .map(folder::resolve)
            .toList();
    try {
      requireEmpty();
      write(files, paths);
    } catch (IOException e) {
      throw new IOException(folder + ": cannot start a pack here: " + IoErrors.of(e) + ".", e);
    }
    report(paths.stream().map(PathNames::shown).toList());
    packAround()
        .ifPresent(
            outer ->
                spec.commandLine()
                    .getErr()
                    .println(
                        "oxp: The new pack is inside the pack "
                            + outer
                            + ". Move it out, unless it is meant to be a part of that one."));
    return Exit.CLEAN;
  }

  /** This is no error, since the game loads a pack's folder from inside another too. */
  private Optional<Path> packAround() {
    return Stream.iterate(
            folder.toAbsolutePath().normalize().getParent(), Objects::nonNull, Path::getParent)
        .filter(
            above ->
                Layout.hasExtension(above.toString(), ".oxp")
                    || Files.exists(above.resolve("manifest.plist"))
                    || Files.exists(above.resolve("requires.plist")))
        .findFirst();
  }

  /** Removes what it wrote if it fails, or the next try would find the folder in use. */
  private void write(Map<String, String> files, List<Path> paths) throws IOException {
    try {
      for (Map.Entry<String, String> each : files.entrySet()) {
        MoreFiles.createParentDirectories(folder.resolve(each.getKey()));
        Files.writeString(folder.resolve(each.getKey()), each.getValue(), CREATE_NEW);
      }
      EditorFiles.writeDeclarations(folder);
      EditorFiles.writeSettings(folder);
      TestTypings.write(folder);
    } catch (IOException e) {
      // File.delete leaves a folder that is not empty, and throws nothing to hide the first
      // failure.
      Stream.concat(paths.stream(), paths.stream().map(Path::getParent))
          .filter(path -> path != null && !path.equals(folder))
          .map(Path::toFile)
          .forEach(File::delete);
      throw e;
    }
  }

  /** Hidden files do not count, so that a pack can start in a new repository. */
  private void requireEmpty() throws IOException {
    if (Files.isRegularFile(folder)) {
      throw new IOException("it is a file");
    }
    if (Files.exists(folder)) {
      try (Stream<Path> children = Files.list(folder)) {
        if (children.anyMatch(child -> !child.getFileName().toString().startsWith("."))) {
          throw new IOException("the folder is not empty");
        }
      }
    }
  }

  private Map<String, String> files() throws IOException {
    String name =
        Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "")
            .replaceFirst("(?i)\\.oxp$", "");
    String key = AsciiNames.key(name, "pack");
    String title = name.replaceAll("[_-]+", " ").strip();
    String template =
        Resources.toString(
            Resources.getResource(NewCommand.class, "new/" + Layout.fold(kind.name()) + ".txt"),
            UTF_8);
    Map<String, String> values =
        Map.of(
            "KEY",
            key,
            "IDENTIFIER",
            "oolite.oxp." + AsciiNames.key(author, "author") + "." + key,
            "TITLE",
            PlistCharacters.spell(title.isEmpty() ? key : title, false),
            "AUTHOR",
            PlistCharacters.spell(author, false));
    UnaryOperator<String> filled =
        text ->
            PLACEHOLDER
                .matcher(text)
                .replaceAll(
                    found ->
                        Matcher.quoteReplacement(
                            Objects.requireNonNull(values.get(found.group(1)))));
    Map<String, String> files = new LinkedHashMap<>();
    PackText.files(template)
        .forEach((path, text) -> files.put(filled.apply(path), filled.apply(text)));
    return files;
  }

  private void report(List<String> written) {
    PrintWriter out = spec.commandLine().getOut();
    if (output.isJson()) {
      JsonObject document = FormatOption.document();
      document.add("written", new Gson().toJsonTree(written));
      FormatOption.print(document, out);
    } else {
      written.forEach(file -> out.println("Wrote " + file));
      out.println(
          "Next: `oxp check --watch` on the folder while you write, `oxp test` to play it, and `oxp"
              + " build` to make its OXZ.");
    }
  }
}
