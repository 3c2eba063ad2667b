package dev.oxp.validators.assets;

import static java.util.stream.Collectors.toSet;
import static java.util.stream.Collectors.toUnmodifiableSet;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.oxp.dsl.mesh.Mesh;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A rough index of the names that one file may be using. It errs towards a use.
 *
 * @param starts the strings that a script adds something to
 * @param ends the strings that it adds to something
 */
record FileWords(Set<String> words, Set<String> starts, Set<String> ends) {
  private static final CharMatcher BETWEEN_WORDS =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('0', '9'))
          .or(CharMatcher.anyOf("_-"))
          .negate()
          .precomputed();
  private static final Pattern START = Pattern.compile("[\"']([\\w./-]{2,}+)[\"']\\s*+\\+");
  private static final Pattern END = Pattern.compile("\\+=?\\s*+[\"']([\\w./-]{2,}+)[\"']");

  static FileWords of(PackFile file) {
    return file.derived(FileWords.class, FileWords::read);
  }

  /**
   * What a file may be named by: the words of its name, whose extension may be left out, or its
   * parts.
   */
  record Wanted(List<String> words, String name, String inFolder) {
    static Wanted of(PackFile file) {
      String name = Layout.fold(file.name());
      return new Wanted(
          wordsOf(name.replaceFirst("\\.[^.]*$", "")).toList(),
          name,
          Layout.fold(file.path().substring(file.path().indexOf('/') + 1)));
    }
  }

  boolean names(Wanted file) {
    return words.containsAll(file.words);
  }

  boolean mayBuild(Wanted file) {
    return starts.stream()
            .anyMatch(start -> file.name.startsWith(start) || file.inFolder.startsWith(start))
        || ends.stream().anyMatch(file.name::endsWith);
  }

  private static FileWords read(PackFile file) {
    String text = Layout.fold(textOf(file));
    String code = file.isScript() ? text : "";
    return new FileWords(
        wordsOf(text).distinct().map(String::intern).collect(toUnmodifiableSet()),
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

  private static Stream<String> wordsOf(String text) {
    return Splitter.on(BETWEEN_WORDS).omitEmptyStrings().splitToStream(text);
  }

  private static Set<String> strings(Matcher matcher) {
    return matcher.results().map(found -> found.group(1)).collect(toSet());
  }
}
