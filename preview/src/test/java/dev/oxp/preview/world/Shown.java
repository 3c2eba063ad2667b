package dev.oxp.preview.world;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import dev.oxp.ide.FileView;
import dev.oxp.preview.Previews;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.View;
import dev.oxp.preview.page.ViewRequest;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The last file of a pack that is written for one test, each file under a line {@code //- path}.
 */
public record Shown(FileView file) {
  public static Shown of(Path folder, String files) throws IOException {
    Path pack = Files.createTempDirectory(folder, "pack").resolve("a.oxp");
    Path last = pack;
    for (String part :
        Splitter.on("//- ")
            .omitEmptyStrings()
            .split("//- manifest.plist\n{ identifier = a; version = 1; }\n" + files)) {
      last = pack.resolve(part.substring(0, part.indexOf('\n')));
      Files.createDirectories(last.getParent());
      Files.writeString(last, part.substring(part.indexOf('\n') + 1));
    }
    return new Shown(
        FileView.of(Workspace.open(pack, Game.BUILT_IN, List.of()), last).orElseThrow());
  }

  public List<PreviewSubject> subjects() {
    return Previews.subjects(file);
  }

  public List<String> keys(String kind) {
    return subjects().stream()
        .filter(subject -> subject.kind().equals(kind))
        .map(PreviewSubject::key)
        .toList();
  }

  public View view(String key, boolean mayRun) {
    return Previews.view(
        file,
        subjects(),
        Previews.named(subjects(), key).orElseThrow(),
        ViewRequest.forFile(mayRun));
  }

  /** Its notes and its text, without the markup. */
  public String words(String key) {
    View view = view(key, false);
    return (String.join(" ", view.notes())
            + " "
            + view.html().replaceAll("</?code[^>]*>", "`").replaceAll("<[^>]*>", " "))
        .replace("&#39;", "'")
        .replaceAll("[\\s\\h]+", " ");
  }

  public void says(String key, String... parts) {
    String words = words(key);
    for (String part : parts) {
      assertTrue(words.contains(part), () -> "No \"" + part + "\" in: " + words);
    }
  }
}
