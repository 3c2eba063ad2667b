package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.OutputFiles;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.preview.Previews;
import dev.oxp.preview.galaxy.CommanderPreview;
import dev.oxp.preview.galaxy.GalaxyPreview;
import dev.oxp.preview.page.LoadFailure;
import dev.oxp.preview.page.Page;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.View;
import dev.oxp.preview.page.ViewRequest;
import dev.oxp.workspace.symbols.Spelling;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "preview",
    description =
        "Write a page that shows an AI, a ship, a character, a mission, a text or the galaxy.")
final class PreviewCommand implements Callable<Integer> {
  private static final int MOST_KEYS_NAMED = 8;

  @Spec private CommandSpec spec;
  @Mixin private FormatOption output;
  @Mixin private GameOptions gameOptions;

  @Parameters(
      paramLabel = "FILE[#KEY]",
      description =
          "A file of a pack, and what in it to show (default: the first thing). In an archive,"
              + " pack.oxz!/Config/shipdata.plist. Or a whole pack, for its galaxy; or a commander"
              + " file.")
  private String target;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PAGE.html",
      description = "The page to write. Without it, the file's keys are listed.")
  private @Nullable Path page;

  @Option(names = "--run", description = "Run the pack's scripts, as a replay must.")
  private boolean run;

  @Override
  public Integer call() throws IOException {
    int mark = keyMark();
    String file = target.substring(0, mark);
    Optional<View> commander =
        CommanderPreview.view(PathNames.parse(file), ViewRequest.forFile(false));
    if (commander.isPresent()) {
      return show(commander.get());
    }
    boolean isWhole = PackPath.isWhole(file);
    PrintWriter err = spec.commandLine().getErr();
    FileView view =
        isWhole
            ? PackPath.openWhole(file, gameOptions, err)
            : PackPath.open(file, gameOptions, err);
    List<PreviewSubject> subjects = isWhole ? GalaxyPreview.ofPack(view) : Previews.subjects(view);
    if (subjects.isEmpty()) {
      Optional<String> breakage = LoadFailure.of(view);
      if (breakage.isEmpty()) {
        throw new IOException(file + ": nothing in this file has a preview.");
      }
      spec.commandLine().getErr().println(TextReport.printable(breakage.get()));
      return Exit.INPUT_HAS_ERRORS;
    }
    if (page == null) {
      list(subjects);
      return Exit.CLEAN;
    }
    PreviewSubject subject =
        mark == target.length()
            ? subjects.get(0)
            : named(view, subjects, file, target.substring(mark + 1));
    View drawn = Previews.view(view, subjects, subject, ViewRequest.forFile(run));
    write(page, drawn);
    return drawn.isBroken() ? Exit.INPUT_HAS_ERRORS : Exit.CLEAN;
  }

  /** Previews a saved commander, which is in no pack and has one view. */
  private int show(View commander) throws IOException {
    if (page == null) {
      list(
          List.of(
              new PreviewSubject(
                  commander.kind(),
                  commander.key(),
                  commander.title(),
                  Span.START,
                  Optional.empty(),
                  sheet -> {})));
    } else {
      write(page, commander);
    }
    return Exit.CLEAN;
  }

  /** The index of the # before the key: the first after a file or a pack, as names may hold one. */
  private int keyMark() throws IOException {
    for (int at = target.indexOf('#'); at >= 0; at = target.indexOf('#', at + 1)) {
      String before = target.substring(0, at);
      if (before.matches("(?is).*\\.(plist|js|es|mission|dat)")
          || Files.isRegularFile(PathNames.parse(before))
          || (target.substring(at + 1).matches("galaxy|\\d \\d+|seed:.*")
              && PackPath.isWhole(before))) {
        return at;
      }
    }
    return target.length();
  }

  private static PreviewSubject named(
      FileView view, List<PreviewSubject> subjects, String file, String key) throws IOException {
    Optional<PreviewSubject> found = Previews.named(view, subjects, key);
    if (found.isEmpty() && key.startsWith(GalaxyPreview.SEED)) {
      throw new IOException(
          "A custom galaxy's key is seed: and 12 hex digits, after a pack, its planetinfo.plist or"
              + " its manifest.plist.");
    }
    List<String> keys = subjects.stream().map(PreviewSubject::key).toList();
    return found.orElseThrow(
        () ->
            new IOException(
                TextReport.printable(
                    file
                        + " has no `"
                        + key
                        + "`. "
                        + Spelling.nearest(key, keys.stream())
                            .map(near -> "Did you mean `" + near + "`?")
                            .orElse(
                                keys.size() > MOST_KEYS_NAMED
                                    ? "Without -o, its keys are listed."
                                    : "It has: " + String.join(", ", keys) + "."))));
  }

  private void list(List<PreviewSubject> subjects) {
    PrintWriter out = spec.commandLine().getOut();
    if (!output.isJson()) {
      subjects.forEach(
          subject ->
              out.println(
                  String.format(
                      Locale.ROOT,
                      "%-10s %s",
                      subject.kind(),
                      TextReport.printable(subject.key()))));
      return;
    }
    JsonArray all = new JsonArray();
    subjects.forEach(
        subject ->
            all.add(describe(new JsonObject(), subject.kind(), subject.key(), subject.title())));
    JsonObject document = FormatOption.document();
    document.add("subjects", all);
    FormatOption.print(document, out);
  }

  private void write(Path to, View view) throws IOException {
    OutputFiles.requirePageName(to);
    OutputFiles.write(to, Page.of(view).getBytes(UTF_8));
    PrintWriter out = spec.commandLine().getOut();
    if (output.isJson()) {
      JsonObject document =
          describe(FormatOption.document(), view.kind(), view.key(), view.title());
      document.addProperty("page", to.toString());
      document.add("notes", new Gson().toJsonTree(view.notes()));
      FormatOption.print(document, out);
    } else {
      view.notes()
          .forEach(
              note -> spec.commandLine().getErr().println("note: " + TextReport.printable(note)));
      out.println("Wrote " + to + ": " + TextReport.printable(view.title()));
    }
  }

  private static JsonObject describe(JsonObject json, String kind, String key, String title) {
    json.addProperty("kind", kind);
    json.addProperty("key", key);
    json.addProperty("title", title);
    return json;
  }
}
