package dev.oxp.ide.names;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.ide.Nodes;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.inference.NameUses;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds text in the author's files that equals a name, and may or may not refer to it. */
final class PossibleUse {
  private final Symbol symbol;
  private final Pattern word;
  private final Pattern marked;

  private PossibleUse(Symbol symbol) {
    this.symbol = symbol;
    String name = Pattern.quote(symbol.name());
    word = Pattern.compile("(?<![\\w$.-])" + name + "(?![\\w$-])");
    marked =
        Pattern.compile(
            symbol instanceof Symbol.Shared shared
                    && shared.kind().equals(NameKind.MISSION_VARIABLE)
                ? "(?<=(?<![\\w-])mission_)" + name + "(?![\\w-])"
                : "(?<=^\\[)" + name + "(?=]$)");
  }

  static List<Location> of(Symbol symbol, Workspace workspace) {
    PossibleUse search = new PossibleUse(symbol);
    return FileView.all(workspace)
        .filter(view -> view.isEditable() && symbol.reaches(view))
        .flatMap(view -> search.in(view).map(span -> new Location(view, span)))
        .toList();
  }

  /** Where a script puts together a name of the same kind, with a start that this one has. */
  static List<Location> builtUp(Symbol symbol, Workspace workspace) {
    return FileView.all(workspace)
        .filter(view -> view.isEditable() && view.file().isScript() && symbol.reaches(view))
        .flatMap(
            view ->
                NameUses.withGuesses(ScriptModel.of(workspace, view.file()), Script.of(view.file()))
                    .stream()
                    .filter(use -> use.isPrefix() && isOfKind(symbol, use.kind()))
                    .filter(use -> !use.name().isEmpty() && symbol.name().startsWith(use.name()))
                    .map(use -> new Location(view, Ast.span(use.node()))))
        .toList();
  }

  private static boolean isOfKind(Symbol symbol, NameKind kind) {
    if (symbol instanceof Symbol.Named named) {
      return kind.namespace().equals(Optional.of(named.namespace()));
    }
    return symbol instanceof Symbol.Shared shared
        ? shared.kind().equals(kind)
        : symbol instanceof Symbol.State && kind.equals(NameKind.AI_STATE);
  }

  private Stream<Span> in(FileView view) {
    boolean isOfCode =
        symbol instanceof Symbol.Global
            || (symbol instanceof Symbol.Member member && !member.isOfScript());
    Stream<Span> spans =
        symbol instanceof Symbol.Local || (isOfCode && !view.file().isScript())
            ? Stream.empty()
            : Nodes.texts(view).flatMap(this::in);
    if (view.file().isScript()) {
      spans = Stream.concat(spans, inCode(Script.of(view.file())));
    }
    List<Span> equal = spans.distinct().sorted(Comparator.comparingInt(Span::start)).toList();
    BitSet known = equal.isEmpty() ? new BitSet() : known(view);
    return equal.stream().filter(span -> known.get(span.start(), span.end()).isEmpty());
  }

  /** What is surely something else. A member's name may be a role or the like as well. */
  private BitSet known(FileView view) {
    BitSet known = new BitSet();
    Occurrences.in(view).stream()
        .filter(
            each -> symbol instanceof Symbol.Member || !(each.symbol() instanceof Symbol.Member))
        .forEach(each -> known.set(each.span().start(), each.span().end()));
    return known;
  }

  /** In prose, a name such as "tug" is only a word. */
  private Stream<Span> in(Text text) {
    String value = text.getValue();
    if (!value.contains(symbol.name())) {
      return Stream.empty();
    }
    Stream<Pattern> patterns =
        value.equals(symbol.name()) || value.matches("\\w+: .*")
            ? Stream.of(word, marked)
            : Stream.of(marked);
    return patterns
        .flatMap(pattern -> pattern.matcher(value).results())
        .map(
            match ->
                text.getValueOffset() < 0
                    ? text.span()
                    : text.span(new Word(match.group(), match.start())));
  }

  private Stream<Span> inCode(Script script) {
    Stream<Span> labels =
        symbol instanceof Symbol.Local
            ? Stream.empty()
            : CodeNames.labels(script)
                .filter(label -> Ast.spells(label, symbol.name()))
                .map(Ast::span);
    Stream<Span> unparsed =
        script.isWhole()
            ? Stream.empty()
            : Pattern.compile("(?<![\\w$])" + Pattern.quote(symbol.name()) + "(?![\\w$])")
                .matcher(script.source().text())
                .results()
                .filter(match -> script.isLost(match.start()))
                .map(match -> new Span(match.start(), match.end()));
    return Stream.concat(labels, unparsed);
  }
}
