package dev.oxp.preview.text;

import static dev.oxp.preview.page.Tag.tag;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.world.StaticPreview;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.inference.Alternative.Literal;
import dev.oxp.workspace.inference.Constants;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ConditionalExpression;
import org.mozilla.javascript.ast.FunctionCall;

/** A call of {@code mission.runScreen} whose message can be read from the script's text. */
public final class ScreenPreview {
  /** One value that an expression may have. It is given the way to read an expression. */
  private interface Variant {
    String text(Function<AstNode, String> read);
  }

  private final ScriptModel model;
  private final ViewBuilder builder;
  private final Expander expander;
  private final Constants constants;
  private final Map<String, AstNode> fields;
  private boolean hasGaps;

  private ScreenPreview(
      ScriptModel model, Map<String, AstNode> fields, ViewBuilder builder, World world) {
    this.model = model;
    this.builder = builder;
    this.fields = fields;
    expander = new Expander(world);
    constants =
        new Constants(
            model,
            node -> Optional.of(expanded(node).or(() -> varied(node)).orElseGet(() -> gap(node))));
  }

  public static List<PreviewSubject> subjects(FileView file) {
    if (!file.file().isScript()) {
      return List.of();
    }
    Script script = Script.of(file.file());
    return script
        .nodes(FunctionCall.class)
        .filter(call -> Ast.callee(call).equals("runScreen") && !call.getArguments().isEmpty())
        .flatMap(call -> subject(file, script, call).stream())
        .toList();
  }

  private static Optional<PreviewSubject> subject(FileView file, Script script, FunctionCall call) {
    ScriptModel model = ScriptModel.of(file.workspace(), file.file());
    Constants plain = model.constants();
    // Here a part that is not known counts as no text, and an expansion as its key.
    Constants rough =
        new Constants(
            model,
            node ->
                Optional.of(
                    variants(
                            model,
                            expansionOf(node)
                                .map(given -> given.getArguments().get(0))
                                .orElse(node))
                        .stream()
                        .map(variant -> variant.text(part -> plain.string(part).orElse("")))
                        .collect(joining())));
    return plain
        .fields(call.getArguments().get(0))
        .filter(
            fields ->
                fields.values().stream().allMatch(field -> model.scriptOf(field).equals(script)))
        .filter(unused -> model.isCallOn("Mission", call))
        .filter(
            fields ->
                Optional.ofNullable(fields.getOrDefault("message", fields.get("messageKey")))
                    .stream()
                    .flatMap(node -> variants(model, node).stream())
                    .map(
                        variant ->
                            variant.text(
                                part ->
                                    (fields.containsKey("message") ? rough : plain)
                                        .string(part)
                                        .orElse("")))
                    .anyMatch(text -> !text.isBlank()))
        .map(
            fields ->
                new PreviewSubject(
                    "text",
                    "screen",
                    "Screen: "
                        + Stream.of("title", "titleKey", "messageKey", "screenID")
                            .flatMap(name -> Stream.ofNullable(fields.get(name)))
                            .flatMap(node -> plain.string(node).stream())
                            .findFirst()
                            .orElse("line " + file.source().line(call.getAbsolutePosition())),
                    // Not the callback, in which the cursor is at other things.
                    new Span(Ast.span(call).start(), Ast.span(call.getArguments().get(0)).end()),
                    Optional.of("Preview screen"),
                    builder ->
                        StaticPreview.draw(
                            file,
                            builder,
                            StaticPreview.LAVE,
                            world ->
                                new ScreenPreview(model, fields, builder, world)
                                    .draw(file, call, world))));
  }

  private void draw(FileView file, FunctionCall call, World world) {
    Variants variants = Variants.of(expander, () -> text("message", true));
    boolean takesText =
        field("textEntry").flatMap(node -> constants.value(node, Boolean.class)).orElse(false);
    MissionScreen.Content content =
        new MissionScreen.Content(
            expander.with(Expander.Pick.LONGEST, () -> text("title", false)),
            variants,
            takesText ? List.of() : choices(),
            takesText ? "(the player types here)" : MissionScreen.spacePrompt(expander));
    AstNode message = field("message").or(() -> field("messageKey")).orElseThrow();
    builder.add(
        new MissionScreen(world, builder, HudAtScreen.leavesRoom(model, call, file.workspace()))
            .draw(content),
        tag(
            "p.faint",
            "From ",
            builder.link(
                tag("code", constants.written(message)), new Location(file, Ast.span(message))),
            ", for a new commander in Lave.",
            hasGaps
                ? " What stands in ‹ › is known only at run time, and may take more room."
                : ""),
        expander.remarks(builder),
        Optional.of(
                tag(
                    "section",
                    tag("h2", "Samples"),
                    tag("ul.samples", variants.samples().stream().map(sample -> tag("li", sample))),
                    StaticPreview.moreButton(builder)))
            .filter(unused -> variants.areSeveral()));
  }

  private Optional<AstNode> field(String name) {
    return Optional.ofNullable(fields.get(name));
  }

  /** A field that is shown as it is, or else its key in missiontext.plist, which is expanded. */
  private String text(String name, boolean breaksLines) {
    return field(name)
        .map(this::string)
        .or(
            () ->
                field(name + "Key")
                    .map(node -> oneOf(node, key -> missionText(key, Map.of(), breaksLines))))
        .orElse("");
  }

  /** A text that the script chooses among several. */
  private Optional<String> varied(AstNode node) {
    return variants(model, node).size() > 1 && !model.type(node).is("number")
        ? Optional.of(oneOf(node, text -> text))
        : Optional.empty();
  }

  /** Chooses among an expression's values by what each turns into, as a key does into its text. */
  private String oneOf(AstNode node, UnaryOperator<String> use) {
    return expander.oneOf(variants(model, node), variant -> use.apply(variant.text(this::string)));
  }

  /**
   * The arms of a {@code ? :}, each string that a variable may hold, or else just the expression.
   */
  private static List<Variant> variants(ScriptModel model, AstNode expression) {
    List<Variant> found = new ArrayList<>();
    Set<AstNode> seen = new HashSet<>();
    Deque<AstNode> rest = new ArrayDeque<>(List.of(expression));
    while (!rest.isEmpty()) {
      AstNode node = model.constants().origin(rest.remove());
      InferredType type = model.type(node);
      if (!seen.add(node)) {
        continue;
      }
      if (node instanceof ConditionalExpression choice) {
        rest.add(choice.getTrueExpression());
        rest.add(choice.getFalseExpression());
      } else if (type.present().size() > 1
          && type.is("string")
          && type.isAlways(Literal.class::isInstance)) {
        type.all(Literal.class).forEach(literal -> found.add(read -> literal.value().toString()));
      } else {
        found.add(read -> read.apply(node));
      }
    }
    return found.isEmpty() ? List.of(read -> "") : found;
  }

  private String string(AstNode node) {
    return constants.value(node).flatMap(GameData::toText).orElseGet(() -> gap(node));
  }

  private String missionText(String key, Map<String, String> values, boolean breaksLines) {
    return expander
        .missionTexts()
        .string(key)
        .map(text -> expander.expand(text, values, breaksLines))
        .orElseGet(() -> absent(key));
  }

  private String absent(String key) {
    if (!key.contains("‹")) {
      builder.note(
          Facts.about(Facts.Table.MISSIONTEXT, key).isEmpty()
              ? "No missiontext.plist here has "
                  + Wording.code(key)
                  + " in the form that this needs."
              : "The game's own text " + Wording.code(key) + " needs `--game`.");
    }
    return key.contains("‹") ? key : "";
  }

  private List<Choice> choices() {
    Optional<GameData> given =
        field("choices")
            .map(node -> dictionary(node, true).orElseGet(() -> GameData.with("", gap(node))));
    return Choice.all(
        given
            .or(
                () ->
                    field("choicesKey")
                        .map(this::string)
                        .map(
                            key ->
                                expander.missionTexts().has(key)
                                    ? expander.missionTexts().data(key)
                                    : GameData.with("", absent(key))))
            .orElse(GameData.EMPTY),
        expander);
  }

  private Optional<GameData> dictionary(AstNode node, boolean mayNest) {
    return constants
        .fields(node)
        .map(
            parts ->
                GameData.of(
                    Maps.transformValues(
                        parts,
                        part ->
                            (mayNest ? dictionary(part, false) : Optional.<GameData>empty())
                                .<Object>map(GameData::values)
                                .orElseGet(() -> string(part)))));
  }

  private static Optional<FunctionCall> expansionOf(AstNode node) {
    return node instanceof FunctionCall call
            && Ast.callee(call).matches("expand(Description|MissionText)")
            && !call.getArguments().isEmpty()
        ? Optional.of(call)
        : Optional.empty();
  }

  private Optional<String> expanded(AstNode node) {
    return expansionOf(node)
        .map(
            call -> {
              GameData given =
                  call.getArguments().stream()
                      .skip(1)
                      .findFirst()
                      .flatMap(more -> dictionary(more, false))
                      .orElse(GameData.EMPTY);
              Map<String, String> values = Maps.transformValues(given.values(), Object::toString);
              return oneOf(
                  call.getArguments().get(0),
                  text ->
                      Ast.callee(call).equals("expandDescription")
                          ? expander.expand(text, values, false)
                          : missionText(text, values, true));
            });
  }

  /** Its brackets are made round, so that it is not expanded. */
  private String gap(AstNode node) {
    hasGaps = true;
    return "‹"
        + Ascii.truncate(constants.written(node), 24, "…").replace('[', '(').replace(']', ')')
        + "›";
  }
}
