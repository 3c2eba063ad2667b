package dev.oxp.validators.assets;

import dev.oxp.dsl.mesh.Mesh;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.WordIndex;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A rough index of the names that one file may be using. It errs towards a use.
 *
 * @param starts the strings that a script adds something to
 * @param ends the strings that it adds to something
 */
record FileNameIndex(WordIndex words, Set<String> starts, Set<String> ends) {

  private static final Pattern START = Pattern.compile("[\"']([\\w./-]{2,}+)[\"']\\s*+\\+");
  private static final Pattern END = Pattern.compile("\\+=?\\s*+[\"']([\\w./-]{2,}+)[\"']");

  static FileNameIndex of(PackFile file) {
    return file.derived(FileNameIndex.class, FileNameIndex::read);
  }

  /** What to look for: the words of a file's name, with or without its extension, or its parts. */
  record Wanted(WordIndex words, String name, String inFolder) {
    static Wanted of(PackFile file) {
      String name = Layout.fold(file.name());
      return new Wanted(
          WordIndex.of(name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name),
          name,
          Layout.fold(file.path().substring(file.path().indexOf('/') + 1)));
    }
  }

  boolean names(Wanted file) {
    return words.mayHave(file.words);
  }

  boolean mayBuild(Wanted file) {
    return (!starts.isEmpty()
            && starts.stream()
                .anyMatch(start -> file.name.startsWith(start) || file.inFolder.startsWith(start)))
        || (!ends.isEmpty() && ends.stream().anyMatch(file.name::endsWith));
  }

  private static FileNameIndex read(PackFile file) {
    String text = Layout.fold(textOf(file));
    String code = file.isScript() ? text : "";
    return new FileNameIndex(
        WordIndex.of(text), strings(START, code, "\"'"), strings(END, code, "+"));
  }

  private static String textOf(PackFile file) {
    if (file.isModel()) {
      return Assets.mesh(file)
          .filter(mesh -> mesh.fault().isEmpty())
          .map(
              mesh -> String.join(" ", mesh.materials().stream().map(Mesh.Material::name).toList()))
          .orElseGet(file::text);
    }
    return file.isPlist() || file.isScript() || file.isMission() ? file.text() : "";
  }

  /** A match is tried only at the characters that can start one, which is many times quicker. */
  private static Set<String> strings(Pattern pattern, String code, String firsts) {
    Set<String> found = new HashSet<>();
    Matcher matcher = pattern.matcher(code);
    for (int i = 0; i < firsts.length(); i++) {
      char first = firsts.charAt(i);
      for (int at = code.indexOf(first); at >= 0; at = code.indexOf(first, at + 1)) {
        if (matcher.region(at, code.length()).lookingAt()) {
          found.add(matcher.group(1));
        }
      }
    }
    return Set.copyOf(found);
  }
}
