package dev.oxp.simulation.debugging;

import com.google.common.collect.Lists;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.stories.Stories;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.ReturnStatement;
import org.mozilla.javascript.ast.ThrowStatement;
import org.mozilla.javascript.ast.VariableDeclaration;

/** Moves a breakpoint to the line at which its author most likely wants to stop. */
public final class BreakpointLines {
  private final Workspace workspace;
  private final PackFile file;
  private final NavigableSet<Integer> lines;

  public BreakpointLines(Workspace workspace, PackFile file) throws InterruptedException {
    this.workspace = workspace;
    this.file = file;
    lines = ExecutableLines.of(workspace, file);
  }

  /** Refuses a line near which nothing runs. */
  public int place(int line) {
    Optional<Integer> found =
        file.isScript() ? inScript(line) : file.isMission() ? inMission(line) : inPlist(line);
    return found.orElseThrow(() -> new DebuggerException(whyNot()));
  }

  private String whyNot() {
    return file.isScript() && Script.of(file).problem().isPresent()
        ? "This script does not compile: " + Script.of(file).problem().get().message() + "."
        : "Nothing runs at this line.";
  }

  /** A field that only describes the mission counts as the making of its offer. */
  private Optional<Integer> inMission(int line) {
    Optional<Story> story =
        Stories.in(file).stream().filter(each -> holds(each.phrase().span(), line)).findFirst();
    return lines.contains(line)
        ? Optional.of(line)
        : story.isPresent()
            ? inStory(story.get(), line)
            : MissionFiles.entries(file).stream()
                .filter(mission -> last(mission.span()) >= line)
                .findFirst()
                .map(mission -> lines.ceiling(first(mission.span())));
  }

  /** A line that only describes counts as what it is a part of: a screen's text as the screen. */
  private Optional<Integer> inStory(Story story, int line) {
    List<Phrase> around =
        story
            .phrase()
            .all()
            .filter(phrase -> phrase.is(Form.STORY) || phrase.role().equals(Phrase.LINES))
            .filter(phrase -> holds(phrase.span(), line))
            .toList();
    return Lists.reverse(around).stream()
        .flatMap(
            phrase ->
                within(phrase.span(), hasStepsInTurn(phrase) ? line : first(phrase.span()))
                    .stream())
        .findFirst();
  }

  private static boolean hasStepsInTurn(Phrase phrase) {
    return !phrase.steps().isEmpty() && !phrase.form().block().equals(Optional.of(Form.OBJECTIVE));
  }

  private Optional<Integer> inPlist(int line) {
    Stream<Span> blocks =
        Stream.concat(
            AiMachine.of(file).states().values().stream().map(state -> state.span()),
            LegacyCode.of(workspace, file).blocks().stream().map(block -> block.source().span()));
    return blocks
        .filter(block -> holds(block, line))
        .findFirst()
        .flatMap(block -> within(block, line));
  }

  private Optional<Integer> inScript(int line) {
    Script script = Script.of(file);
    Optional<AstNode> around =
        script
            .nodes(AstNode.class)
            .filter(
                node -> isSimpleStatement(node) || isCalledLater(node) || isEnclosing(node, line))
            .filter(node -> holds(Ast.span(node), line))
            .min(Comparator.comparingInt(AstNode::getLength));
    if (around.isEmpty()) {
      return Optional.ofNullable(lines.ceiling(line))
          .flatMap(next -> next == line ? Optional.of(next) : inScript(next));
    }
    Span span = Ast.span(around.get());
    if (around.get() instanceof FunctionNode) {
      // On a handler's heading it is the call that is meant, and not the assignment.
      return within(span, Math.max(line, first(span) + 1)).or(() -> within(span, line));
    }
    return lines.contains(line)
        ? Optional.of(line)
        : within(span, first(span)).or(() -> Optional.ofNullable(lines.ceiling(line)));
  }

  private static boolean isSimpleStatement(AstNode node) {
    return node instanceof ExpressionStatement
        || node instanceof ReturnStatement
        || node instanceof ThrowStatement
        || (node instanceof VariableDeclaration declaration && declaration.isStatement());
  }

  private boolean isCalledLater(AstNode node) {
    return node instanceof FunctionNode function
        && first(Ast.span(node)) < last(Ast.span(node))
        && (function.getEnclosingFunction() == null
            || function.getFunctionType() != FunctionNode.FUNCTION_EXPRESSION
            || function.getParent() instanceof Assignment);
  }

  private boolean isEnclosing(AstNode node, int line) {
    return node instanceof FunctionNode && first(Ast.span(node)) < line;
  }

  /** The next line of a block that runs, or else its last. */
  private Optional<Integer> within(Span block, int line) {
    NavigableSet<Integer> own = lines.subSet(first(block), true, last(block), true);
    return Optional.ofNullable(own.ceiling(line)).or(() -> Optional.ofNullable(own.floor(line)));
  }

  private boolean holds(Span span, int line) {
    return first(span) <= line && line <= last(span);
  }

  private int first(Span span) {
    return file.source().line(span.start());
  }

  private int last(Span span) {
    return file.source().line(Math.max(span.start(), span.end() - 1));
  }
}
