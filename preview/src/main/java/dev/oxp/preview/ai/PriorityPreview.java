package dev.oxp.preview.ai;

import static dev.oxp.preview.page.Tag.tag;

import com.google.common.base.Ascii;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ConditionalExpression;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.PropertyGet;

/** The priorities of a JavaScript AI as a tree, read from its text without running it. */
public final class PriorityPreview {
  private static final int MOST_ENTRIES = 2000;
  private static final int DEEPEST = 40;

  private final FileView file;
  private final Script script;
  private final ViewBuilder sheet;
  private final FileProblems problems;
  private final Deque<AstNode> open = new ArrayDeque<>();
  private int entries;

  private PriorityPreview(FileView file, ViewBuilder sheet) {
    this.file = file;
    this.script = Script.of(file.file());
    this.sheet = sheet;
    this.problems = FileProblems.in(file);
  }

  public static List<PreviewSubject> subjects(FileView file) {
    if (!file.file().isScript()) {
      return List.of();
    }
    List<FunctionCall> calls =
        Script.of(file.file())
            .nodes(FunctionCall.class)
            .filter(call -> isMethod(call, "setPriorities") && !call.getArguments().isEmpty())
            .toList();
    List<PreviewSubject> found =
        calls.stream()
            .map(
                call ->
                    new PreviewSubject(
                        "priorities",
                        "priorities",
                        file.file().name(),
                        calls.size() == 1
                            ? new Span(0, file.source().text().length())
                            : Ast.span(call),
                        Optional.of("Preview priorities"),
                        sheet -> new PriorityPreview(file, sheet).draw(call)))
            .toList();
    return found.isEmpty() && file.file().folder().equals(Optional.of("AIs"))
        ? List.of(
            new PreviewSubject(
                "priorities",
                "priorities",
                file.file().name(),
                Span.START,
                Optional.empty(),
                sheet ->
                    sheet.note(
                        "This AI does not call `setPriorities`, so it has no tree to show.")))
        : found;
  }

  private void draw(FunctionCall call) {
    sheet.add(
        tag("p.faint", "The ship takes the first behaviour that it comes to, from the top."),
        list(call.getArguments().get(0)),
        problems.list(sheet));
  }

  private Tag list(AstNode expression) {
    return tag("ol.priorities", items(expression));
  }

  /** A list, an entry, or anything that can be followed to one. What cannot is shown as written. */
  private List<Tag> items(AstNode expression) {
    AstNode node = Ast.bare(expression);
    if (entries++ >= MOST_ENTRIES || open.size() >= DEEPEST) {
      sheet.note("This tree is too large to show whole.");
      return List.of();
    } else if (open.contains(node)) {
      return List.of(tag("li", word("again"), code(node)));
    }
    open.push(node);
    List<Tag> items = follow(node);
    open.pop();
    return items;
  }

  private List<Tag> follow(AstNode node) {
    if (node instanceof ObjectLiteral entry) {
      return List.of(entry(entry));
    } else if (node instanceof ArrayLiteral array) {
      return each(array.getElements().stream());
    } else if (node instanceof FunctionCall call && isMethod(call, "concat")) {
      return each(
          Stream.concat(
              Stream.of(((PropertyGet) call.getTarget()).getTarget()),
              call.getArguments().stream()));
    } else if (node instanceof ConditionalExpression choice) {
      return oneOf(
          choice.getTestExpression(),
          List.of(choice.getTrueExpression(), choice.getFalseExpression()));
    }
    List<AstNode> values =
        script
            .scopes()
            .variable(node)
            .filter(variable -> !isChangedInPlace(variable))
            .map(Variable::values)
            .orElse(List.of());
    if (values.isEmpty() || values.stream().anyMatch(Name.class::isInstance)) {
      return List.of(tag("li", tag("div", word("all of"), code(node))));
    }
    return values.size() == 1 ? items(values.get(0)) : oneOf(node, values);
  }

  private static boolean isChangedInPlace(Variable variable) {
    return variable.uses().stream()
        .anyMatch(
            use ->
                use.getParent() instanceof PropertyGet get
                    && Set.of("push", "unshift", "splice", "pop", "shift")
                        .contains(get.getProperty().getIdentifier()));
  }

  private List<Tag> each(Stream<AstNode> parts) {
    return parts.flatMap(part -> items(part).stream()).toList();
  }

  private List<Tag> oneOf(AstNode chooser, List<AstNode> values) {
    return List.of(
        tag(
            "li",
            tag("div", word("one of these, by"), code(chooser)),
            values.stream().map(this::list)));
  }

  /** In the order of the game's library, which also lets notcondition hide condition. */
  private Tag entry(ObjectLiteral literal) {
    Map<String, ObjectProperty> parts = Ast.properties(literal);
    BiFunction<String, String, Optional<Tag>> part =
        (key, says) ->
            Optional.ofNullable(parts.get(key))
                .map(found -> tag("span." + key, word(says), code(found.getValue()), " "));
    BiFunction<String, String, Optional<Tag>> branch =
        (key, says) ->
            Optional.ofNullable(parts.get(key))
                .map(found -> tag("div.branch", word(says), list(found.getValue())));
    return tag(
        "li",
        tag(
            "div",
            Optional.ofNullable(parts.get("label"))
                .map(label -> tag("div.faint", file.source().text(Ast.span(label.getValue())))),
            part.apply("preconfiguration", "first"),
            part.apply("notcondition", "unless")
                .or(() -> part.apply("condition", "if"))
                .orElseGet(() -> word("always")),
            part.apply("configuration", "set up"),
            part.apply("behaviour", "do"),
            part.apply("reconsider", "for seconds:")),
        branch.apply("truebranch", "then"),
        branch.apply("falsebranch", "otherwise"));
  }

  private static Tag word(String word) {
    return tag("span.faint", word + " ");
  }

  private Tag code(AstNode node) {
    AstNode named =
        node instanceof FunctionCall call && call.getArguments().isEmpty()
            ? call.getTarget()
            : node;
    Optional<ApiMember> member =
        named instanceof PropertyGet get
            ? Api.classNamed("PriorityAIController")
                .flatMap(type -> type.member(get.getProperty().getIdentifier()))
            : Optional.empty();
    Span span = Ast.span(node);
    Tag code =
        tag(
            "code",
            member
                .map(ApiMember::name)
                .orElseGet(
                    () ->
                        Ascii.truncate(file.source().text(span).replaceAll("\\s+", " "), 70, "…")));
    member.ifPresent(known -> code.set("title", known.doc()));
    problems.within(span).ifPresent(grade -> code.withClass(grade, true).add(" (!)"));
    return sheet.link(code, new Location(file, span));
  }

  private static boolean isMethod(FunctionCall call, String name) {
    return call.getTarget() instanceof PropertyGet get
        && get.getProperty().getIdentifier().equals(name);
  }
}
