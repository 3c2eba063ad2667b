package dev.oxp.migration.legacy;

import dev.oxp.dsl.openstep.PlistScanner;
import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.xml.XmlTokens;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The comments of a plist, each of which is handed out once, as JavaScript. */
final class Comments {
  private record All(List<Span> spans) {}

  private final Source source;
  private final List<Span> left;

  Comments(PackFile file) {
    source = file.source();
    left = new ArrayList<>(file.derived(All.class, Comments::find).spans);
  }

  private static All find(PackFile file) {
    List<SyntaxToken> tokens =
        switch (file.plist().format()) {
          case OPENSTEP -> PlistScanner.scanAsTyped(file.text());
          case XML -> XmlTokens.scanAsTyped(file.text());
          default -> List.of();
        };
    return new All(
        tokens.stream()
            .filter(token -> token.kind() == SyntaxToken.Kind.COMMENT)
            .map(SyntaxToken::span)
            .toList());
  }

  /** Those that start between two offsets. */
  List<String> take(int from, int to) {
    return take(span -> from <= span.start() && span.start() < to);
  }

  List<String> take(Predicate<Span> wanted) {
    List<String> lines = new ArrayList<>();
    left.stream().filter(wanted).forEach(span -> lines.addAll(Code.comment(body(span))));
    left.removeIf(wanted);
    return lines;
  }

  int lineEnd(int offset) {
    return source.lineEnd(offset);
  }

  private String body(Span span) {
    String text = source.text(span);
    return text.startsWith("//")
        ? text.substring(2)
        : text.replaceAll("^(/\\*|<!--)|(\\*/|-->)$", "");
  }
}
