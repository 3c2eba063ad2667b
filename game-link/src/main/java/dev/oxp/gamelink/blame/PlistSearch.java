package dev.oxp.gamelink.blame;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Streams;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Node;
import dev.oxp.dsl.model.Text;
import dev.oxp.gamelink.log.SearchStep;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.stream.Stream;

/** Looks for keys and values in a part of a plist. */
final class PlistSearch {
  private static final CharMatcher IN_A_NAME =
      CharMatcher.forPredicate(Character::isLetterOrDigit).or(CharMatcher.anyOf("_-."));

  /** A part of a plist, or all of it. */
  record Part(Pack pack, PackFile file, Node node) {
    static Stream<Part> whole(Pack pack, PackFile file) {
      return file.plist().root().stream().map(root -> new Part(pack, file, root));
    }

    Place place() {
      if (node.equals(file.plist().root().orElse(null))) {
        return Place.of(pack, file);
      }
      Node shown =
          node instanceof Entry entry
              ? entry.getValue() instanceof Text value ? value : entry.getKey()
              : node;
      return Place.of(pack, file, shown.span());
    }
  }

  private PlistSearch() {}

  /** Takes each step that finds something, and passes over one that does not. */
  static List<Part> narrow(List<Part> start, List<SearchStep> steps) {
    List<Part> parts = start;
    for (SearchStep step : steps) {
      List<Part> found = find(parts, step);
      parts = found.isEmpty() ? parts : found;
    }
    return parts;
  }

  /** A value that is all that was asked for comes before one that only holds it. */
  static List<Part> find(List<Part> parts, SearchStep step) {
    List<Part> found =
        parts.stream()
            .flatMap(
                part ->
                    within(part.node)
                        .flatMap(node -> matches(node, step))
                        .map(node -> new Part(part.pack, part.file, node)))
            .toList();
    List<Part> exact =
        found.stream()
            .filter(part -> part.node instanceof Text text && text.getValue().equals(step.value()))
            .toList();
    return exact.isEmpty() || isFileName(step.value()) ? found : exact;
  }

  static boolean isFileName(String text) {
    return text.matches("(?s).*\\.[A-Za-z]{2,8}");
  }

  /** Whether a text has some words, and not just a longer name that holds them. */
  static boolean holds(String text, String words) {
    return indexOf(collapsed(text), collapsed(words)) >= 0;
  }

  private static int indexOf(String text, String words) {
    if (words.isEmpty()) {
      return -1;
    }
    for (int at = text.indexOf(words); at >= 0; at = text.indexOf(words, at + 1)) {
      int end = at + words.length();
      if (!continues(text, at - 1, words.charAt(0))
          && !continues(text, end, words.charAt(words.length() - 1))) {
        return at;
      }
    }
    return -1;
  }

  private static boolean continues(String text, int at, char edge) {
    return at >= 0
        && at < text.length()
        && IN_A_NAME.matches(edge)
        && IN_A_NAME.matches(text.charAt(at));
  }

  private static String collapsed(String text) {
    return CharMatcher.whitespace().trimAndCollapseFrom(text, ' ');
  }

  private static Stream<Node> matches(Node node, SearchStep step) {
    if (step.key().isEmpty()) {
      return Stream.of(node).filter(each -> isValue(each, step.value()));
    }
    if (!(node instanceof Entry entry) || !entry.name().equals(step.key())) {
      return Stream.empty();
    }
    return step.value().isEmpty()
        ? Stream.of(entry)
        : within(entry).filter(each -> isValue(each, step.value()));
  }

  private static boolean isValue(Node node, String words) {
    return node instanceof Text text
        && !(node.eContainer() instanceof Entry entry && entry.getKey().equals(text))
        && holds(text.getValue(), words);
  }

  private static Stream<Node> within(Node node) {
    return Stream.concat(
        Stream.of(node),
        Streams.stream(node.eAllContents()).filter(Node.class::isInstance).map(Node.class::cast));
  }
}
