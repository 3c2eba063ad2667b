package dev.oxp.preview.ai;

import static dev.oxp.preview.page.Tag.tag;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Ascii;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.page.FileProblems;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ConditionalExpression;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.PropertyGet;

/** The priorities of a JavaScript AI as a tree, read from the script model without running it. */
public final class PriorityPreview {
  private static final int MOST_ENTRIES = 2000;
  private static final int DEEPEST = 80;
  private static final String UNKNOWN = "a list that is known only at run time";

  private final FileView file;
  private final ScriptModel model;
  private final ViewBuilder builder;
  private final FileProblems problems;
  private final Deque<AstNode> open = new ArrayDeque<>();
  private int entries;

  private PriorityPreview(FileView file, ViewBuilder builder) {
    this.file = file;
    this.model = ScriptModel.of(file.workspace(), file.file());
    this.builder = builder;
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
                        builder -> new PriorityPreview(file, builder).draw(call)))
            .toList();
    return found.isEmpty() && file.file().folder().equals(Optional.of("AIs"))
        ? List.of(
            new PreviewSubject(
                "priorities",
                "priorities",
                file.file().name(),
                Span.START,
                Optional.empty(),
                builder ->
                    builder.note(
                        "This AI does not call `setPriorities`, so it has no tree to show.")))
        : found;
  }

  private void draw(FunctionCall call) {
    builder.add(
        tag("p.faint", "The ship takes the first behaviour that it comes to, from the top."),
        tag(
            "div.split.filling",
            tag("div", list(call.getArguments().get(0))).set("id", "tree"),
            problems.list(builder).map(all -> tag("aside", all))));
  }

  private Tag list(AstNode expression) {
    return tag("ol.priorities", items(expression));
  }

  /** A list, an entry, or anything that can be followed to one. What cannot is shown as written. */
  private List<Tag> items(AstNode expression) {
    AstNode node = Ast.bare(expression);
    if (entries++ >= MOST_ENTRIES || open.size() >= DEEPEST) {
      builder.note("This tree is too large to show whole.");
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
    } else if (node instanceof ConditionalExpression choice) {
      return oneOf(
          choice.getTestExpression(),
          Stream.of(choice.getTrueExpression(), choice.getFalseExpression()).map(this::list));
    }
    Optional<List<AstNode>> parts = parts(node);
    if (parts.isPresent()) {
      return Stream.concat(each(parts.get().stream()).stream(), changes(node).stream()).toList();
    }
    AstNode definition = model.definition(node);
    if (!definition.equals(node)) {
      return items(definition);
    }
    InferredType type = model.type(node);
    List<AstNode> sites =
        sites(type)
            .filter(site -> !site.equals(node))
            .sorted(Comparator.comparingInt(AstNode::getAbsolutePosition))
            .toList();
    boolean isAll =
        type.isAlways(each -> each instanceof ObjectShape shape && sites.contains(shape.site()));
    if (sites.isEmpty()) {
      return List.of(tag("li", tag("div", word("all of"), code(node))));
    } else if (sites.size() == 1 && isAll) {
      return items(sites.get(0));
    }
    return oneOf(
        node,
        Stream.concat(
            sites.stream().map(this::list),
            Stream.of(tag("ol.priorities", tag("li", word(UNKNOWN)))).filter(unused -> !isAll)));
  }

  /** What a list is put together from, in order, if this expression makes one. */
  private static Optional<List<AstNode>> parts(AstNode node) {
    if (node instanceof ArrayLiteral array) {
      return Optional.of(array.getElements());
    } else if (node instanceof FunctionCall call
        && (isMethod(call, "concat")
            || (isMethod(call, "slice") && call.getArguments().isEmpty()))) {
      return Optional.of(
          Stream.concat(
                  Stream.of(((PropertyGet) call.getTarget()).getTarget()),
                  call.getArguments().stream())
              .toList());
    }
    return Optional.empty();
  }

  /** What scripts put in a list after it is made. The model does not know where or when. */
  private Optional<Tag> changes(AstNode list) {
    Set<AstNode> written =
        alike(list).stream()
            .flatMap(one -> parts(one).orElse(List.of()).stream())
            .map(model::type)
            .flatMap(part -> Stream.concat(sites(part), itemSites(part)))
            .collect(toSet());
    List<Tag> added = each(itemSites(model.type(list)).filter(site -> !written.contains(site)));
    if (added.isEmpty()) {
      return Optional.of(tag("li", word("and the script changes this list at run time")))
          .filter(unused -> model.isChangedInPlace(list));
    }
    return Optional.of(
        tag(
            "li",
            tag("div", word("and these, which the script may add anywhere in this list")),
            tag("ol.priorities", added)));
  }

  private static Stream<AstNode> sites(InferredType type) {
    return type.all(ObjectShape.class).flatMap(shape -> alike(shape.site()).stream()).distinct();
  }

  /** The model does not tell apart the literals of one kind that stand side by side in a list. */
  private static List<AstNode> alike(AstNode site) {
    return site.getParent() instanceof ArrayLiteral list
            && (site instanceof ObjectLiteral || site instanceof ArrayLiteral)
        ? list.getElements().stream().filter(site.getClass()::isInstance).toList()
        : List.of(site);
  }

  private static Stream<AstNode> itemSites(InferredType type) {
    return type.all(ObjectShape.class).flatMap(shape -> sites(shape.items())).distinct();
  }

  private List<Tag> each(Stream<AstNode> parts) {
    return parts.flatMap(part -> items(part).stream()).toList();
  }

  private List<Tag> oneOf(AstNode chooser, Stream<Tag> lists) {
    return List.of(tag("li", tag("div", word("one of these, by"), code(chooser)), lists));
  }

  /** Each value that an entry's key is given, in its literal or later. */
  private List<AstNode> values(ObjectLiteral entry, String key) {
    return Stream.concat(
            Stream.ofNullable(Ast.properties(entry).get(key)).map(ObjectProperty::getValue),
            model.settings(model.type(entry), key).stream()
                .filter(setting -> !(setting.label().getParent() instanceof ObjectProperty))
                .map(ObjectShape.Setting::value))
        .map(Ast::bare)
        .distinct()
        .toList();
  }

  /** In the order of the game's library, which also lets notcondition hide condition. */
  private Tag entry(ObjectLiteral literal) {
    BinaryOperator<String> hedged =
        (key, says) ->
            Ast.properties(literal).containsKey(key) || alike(literal).size() == 1
                ? says
                : "perhaps " + says;
    BiFunction<String, String, Optional<Tag>> part =
        (key, says) ->
            Optional.of(values(literal, key))
                .filter(values -> !values.isEmpty())
                .map(
                    values ->
                        tag(
                            "span." + key,
                            worded(
                                hedged.apply(key, says),
                                values,
                                value -> List.of(code(value), " "))));
    BiFunction<String, String, Optional<Tag>> branch =
        (key, says) ->
            Optional.of(values(literal, key))
                .filter(values -> !values.isEmpty())
                .map(
                    values ->
                        tag("div.branch", worded(hedged.apply(key, says), values, this::list)));
    return tag(
        "li",
        tag(
            "div",
            values(literal, "label").stream().map(label -> tag("div.faint", text(label))),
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

  /** The values of one key, the first after its word and the others after "or". */
  private static Stream<Object> worded(
      String word, List<AstNode> values, Function<AstNode, Object> draw) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> List.of(word(i == 0 ? word : "or"), draw.apply(values.get(i))));
  }

  private String text(AstNode node) {
    return model.scriptOf(node).source().text(Ast.span(node));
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
                .orElseGet(() -> Ascii.truncate(text(node).replaceAll("\\s+", " "), 70, "…")));
    member.ifPresent(known -> code.set("title", known.doc()));
    PackFile home = model.scriptOf(node).file();
    problems
        .within(span)
        .filter(unused -> home.equals(file.file()))
        .ifPresent(grade -> code.withClass(grade, true).add(" (!)"));
    return builder.link(code, new Location(file.at(home), span));
  }

  private static boolean isMethod(FunctionCall call, String name) {
    return call.getTarget() instanceof PropertyGet get
        && get.getProperty().getIdentifier().equals(name);
  }
}
