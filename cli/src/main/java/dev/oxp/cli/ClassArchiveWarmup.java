package dev.oxp.cli;

import com.google.common.io.MoreFiles;
import dev.oxp.cli.options.Exit;
import dev.oxp.validators.Rules;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.packs.PackText;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs the commands on sample packs, to list the classes that the {@link ClassArchive} needs. */
final class ClassArchiveWarmup {
  private final List<String> refused = new ArrayList<>();

  private ClassArchiveWarmup() {}

  public static void main(String[] arguments) throws IOException {

    in(Path.of("").toAbsolutePath());
    System.exit(0);
  }

  /** Gives the commands that could not do their job. */
  static List<String> in(Path folder) throws IOException {
    ClassArchiveWarmup warmup = new ClassArchiveWarmup();
    warmup.run("--help");
    warmup.run("galaxy", "describe", "lave");
    warmup.run("galaxy", "path", "lave", "diso");
    warmup.run("explain", "undefined-state");
    for (String kind : List.of("ship", "mission", "script")) {
      String pack = folder.resolve(kind + ".oxp").toString();
      String archive = folder.resolve(kind + ".oxz").toString();
      warmup.run("new", "--kind", kind, pack);
      warmup.run("convert", "--to", "json", Path.of(pack, "manifest.plist").toString());
      warmup.run("format", "--check", pack);
      warmup.run("test", "--game", "none", pack);
      warmup.run("build", "--game", "none", pack, "-o", archive);
      warmup.run("check", "--game", "none", "--format", "json", archive);
    }
    List<String> check = new ArrayList<>(List.of("check", "--game", "none"));
    for (Rule rule : Rules.ALL) {
      String example = rule.getClass().getAnnotation(RulePage.class).wrong();
      Path pack = folder.resolve(rule.name() + ".oxp");
      for (Map.Entry<String, String> file : PackText.files(example).entrySet()) {
        MoreFiles.createParentDirectories(pack.resolve(file.getKey()));
        Files.writeString(pack.resolve(file.getKey()), file.getValue());
      }
      if (!example.isEmpty()) {
        check.add(pack.toString());
      }
    }
    warmup.run(check.toArray(String[]::new));
    return warmup.refused;
  }

  private void run(String... arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    if (Oxp.run(arguments, nowhere, nowhere) == Exit.FAILED) {
      refused.add(String.join(" ", arguments));
    }
  }
}
