package dev.oxp.validators.assets;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.oxp.dsl.mesh.Mesh;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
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
record FileNameIndex(Set<String> words, Set<String> starts, Set<String> ends) {

  private static final Pattern START = Pattern.compile("[\"']([\\w./-]{2,}+)[\"']\\s*+\\+");
  private static final Pattern END = Pattern.compile("\\+=?\\s*+[\"']([\\w./-]{2,}+)[\"']");

  static FileNameIndex of(PackFile file) {
    return file.derived(FileNameIndex.class, FileNameIndex::read);
  }

  /** What to look for: the words of a file's name, with or without its extension, or its parts. */
  record Wanted(Set<String> words, String name, String inFolder) {
    static Wanted of(PackFile file) {
      String name = Layout.fold(file.name());
      return new Wanted(
          wordsOf(name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name),
          name,
          Layout.fold(file.path().substring(file.path().indexOf('/') + 1)));
    }
  }

  boolean names(Wanted file) {
    return words.containsAll(file.words);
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
        wordsOf(text).stream().map(String::intern).collect(toUnmodifiableSet()),
        strings(START.matcher(code)),
        strings(END.matcher(code)));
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

  private static Set<String> wordsOf(String text) {
    Set<String> words = new HashSet<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || !isInWord(text.charAt(i))) {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  private static boolean isInWord(char c) {
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_' || c == '-';
  }

  private static Set<String> strings(Matcher matcher) {
    return matcher.results().map(found -> found.group(1)).collect(toUnmodifiableSet());
  }
}
