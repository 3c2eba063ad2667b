package dev.oxp.ide;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryPhrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.StringLiteral;

/** Finds the nodes of a file's model by their offsets. */
public final class Nodes {
  private Nodes() {}

  /** The keys and values around an offset, from the root inwards. */
  public static List<Value> at(FileView view, int offset) {
    List<Value> path = new ArrayList<>();
    Optional<Value> next = view.root().filter(root -> root.span().touches(offset));
    while (next.isPresent()) {
      path.add(next.get());
      next = parts(next.get()).filter(part -> part.span().touches(offset)).findFirst();
    }
    return path;
  }

  public static Optional<Value> innermost(FileView view, int offset) {
    return at(view, offset).stream().reduce((outer, inner) -> inner);
  }

  /** The word, number or text of a story at an offset. */
  public static Optional<Value> inStory(FileView view, int offset) {
    return phrasesAt(view, offset).stream().flatMap(phrase -> phrase.value().stream()).findFirst();
  }

  /** The phrases around an offset, from the story inwards. */
  public static List<Phrase> phrasesAt(FileView view, int offset) {
    return Stories.at(view.file(), offset)
        .map(story -> StoryPhrases.at(story, offset))
        .orElse(List.of());
  }

  /** Every key and value, in the order written. */
  public static List<Value> all(FileView view) {
    List<Value> all = new ArrayList<>();
    view.root().ifPresent(root -> collect(root, all));
    return all;
  }

  /** The strings of a plist, a mission file or a script. */
  public static Stream<Text> texts(FileView view) {
    return view.file().isScript()
        ? Script.of(view.file())
            .nodes(StringLiteral.class)
            .map(literal -> Ast.text(literal, view.source()))
        : all(view).stream().filter(Text.class::isInstance).map(Text.class::cast);
  }

  private static void collect(Value value, List<Value> all) {
    all.add(value);
    parts(value).forEach(part -> collect(part, all));
  }

  private static Stream<Value> parts(Value value) {
    return value instanceof Dictionary dictionary
        ? dictionary.getEntries().stream()
            .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
        : Values.items(value).stream();
  }
}
