package dev.oxp.workspace.inference;

import com.google.common.base.Strings;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionNode;

/**
 * A script that is being typed, with only the functions around the cursor left in it. Its model
 * takes the rest from the last whole one, which is many times quicker than working all out again.
 * That is good enough for proposals, but never for findings.
 */
public final class ScriptDraft {
  /** In nodes. Smaller scripts are worked out whole in about the time that a draft would take. */
  private static final int SMALLEST = 4000;

  /** The draft that a snapshot holds in place of the real text. */
  private record Held(Optional<ScriptDraft> draft) {}

  final ScriptModel earlier;

  /** The script as it was in that model. */
  final Script original;

  /** The part of the original that has been changed since, or that has the cursor. */
  private final Span edited;

  private final String text;

  private ScriptDraft(ScriptModel earlier, Script original, String now, int cursor) {
    this.earlier = earlier;
    this.original = original;
    String before = original.source().text();
    int start = Math.min(cursor, Strings.commonPrefix(before, now).length());
    int sameAtEnd =
        Math.min(
            Strings.commonSuffix(before, now).length(),
            Math.min(now.length() - cursor, before.length() - start));
    edited = new Span(start, before.length() - sameAtEnd);
    char[] letters = now.toCharArray();
    int growth = now.length() - before.length();
    original
        .nodes(FunctionNode.class)
        .filter(function -> !function.isExpressionClosure() && !isEdited(function))
        .map(function -> Ast.span(function.getBody()))
        .filter(body -> before.startsWith("{", body.start()))
        .forEach(
            body -> {
              int from = body.start() + (body.start() < start ? 0 : growth);
              if (letters[from] == '{') {
                Arrays.fill(letters, from + 1, from + body.end() - body.start() - 1, ' ');
              }
            });
    // Never the real text, whose snapshot others ask for findings.
    text = new String(letters) + "\n";
  }

  /**
   * There is none unless the scripts are large, and only this one has changed since their model.
   */
  public static Optional<ScriptDraft> of(Workspace workspace, PackFile file, int cursor) {
    ScriptModel earlier = ScriptModel.latest(workspace, file).orElse(null);
    if (earlier == null
        || earlier.scripts().all().stream().mapToInt(Script::size).sum() < SMALLEST) {
      return Optional.empty();
    }
    List<Script> changed =
        earlier.scripts().all().stream()
            .filter(
                script ->
                    script.file().equals(file)
                        || workspace.packs().stream().noneMatch(pack -> pack.holds(script.file())))
            .toList();
    return changed.size() == 1
            && changed.get(0).file().path().equals(file.path())
            && changed.get(0).root().isPresent()
        ? Optional.of(new ScriptDraft(earlier, changed.get(0), file.text(), cursor))
        : Optional.empty();
  }

  /** The present text with the other functions emptied. Nothing in it has moved. */
  public String text() {
    return text;
  }

  /**
   * Tells a new snapshot that it holds this draft, or one that differs from it only at the cursor.
   * Nothing may have asked that snapshot for a model yet.
   */
  public void isHeldBy(Workspace snapshot) {
    snapshot.local(Held.class, unused -> new Held(Optional.of(this)));
  }

  /** The draft that a snapshot holds, if these are the scripts that it was made for. */
  static Optional<ScriptDraft> in(Workspace snapshot, Scripts scripts) {
    return snapshot
        .local(Held.class, unused -> new Held(Optional.empty()))
        .draft
        .filter(draft -> draft.isOneChangeFrom(scripts));
  }

  private boolean isOneChangeFrom(Scripts scripts) {
    List<Script> added = new ArrayList<>(scripts.all());
    added.removeAll(earlier.scripts().all());
    return added.size() == 1
        && added.get(0).file().path().equals(original.file().path())
        && added.get(0).root().isPresent();
  }

  /** The last whole model. */
  public ScriptModel earlier() {
    return earlier;
  }

  /** The version of a file that the last whole model has. */
  public PackFile earlier(PackFile file) {
    return earlier.scripts().all().stream().anyMatch(script -> script.file().equals(file))
        ? file
        : original.file();
  }

  /** Whether what the last whole model has at a place may be out of date. */
  public boolean isEdited(PackFile file, Span span) {
    return file.equals(original.file())
        && span.start() <= edited.end()
        && edited.start() <= span.end();
  }

  /** The same for a node of the original. */
  boolean isEdited(AstNode node) {
    return isEdited(original.file(), Ast.span(node));
  }

  /** Where a node of the original starts in a later text; -1 if that is in the edited part. */
  int startIn(Script later, AstNode node) {
    int start = node.getAbsolutePosition();
    if (start < edited.start()) {
      return start;
    }
    return start < edited.end()
        ? -1
        : start + later.source().text().length() - original.source().text().length();
  }
}
