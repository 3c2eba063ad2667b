package dev.oxp.preview.text;

import static dev.oxp.preview.page.Tag.tag;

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
import dev.oxp.workspace.inference.Constants;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;

/** A call of {@code mission.runScreen} whose message can be read from the script's text. */
public final class ScreenPreview {
  private final ViewBuilder sheet;
  private final Expander expander;
  private final Constants constants;
  private final Map<String, AstNode> fields;
  private boolean hasGaps;

  private ScreenPreview(
      ScriptModel model, Map<String, AstNode> fields, ViewBuilder sheet, World world) {
    this.sheet = sheet;
    this.fields = fields;
    expander = new Expander(world);
    constants =
        new Constants(model, node -> Optional.of(expanded(node).orElseGet(() -> gap(node))));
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
                    expansionOf(node)
                        .flatMap(given -> plain.string(given.getArguments().get(0)))
                        .orElse("")));
    return plain
        .fields(call.getArguments().get(0))
        .filter(
            fields ->
                fields.values().stream().allMatch(field -> model.scriptOf(field).equals(script)))
        .filter(unused -> model.isCallOn("Mission", call))
        .filter(
            fields ->
                Optional.ofNullable(fields.get("message"))
                    .map(rough::string)
                    .orElseGet(
                        () -> Optional.ofNullable(fields.get("messageKey")).flatMap(plain::string))
                    .filter(text -> !text.isBlank())
                    .isPresent())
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
                    sheet ->
                        StaticPreview.draw(
                            file,
                            sheet,
                            StaticPreview.LAVE,
                            world ->
                                new ScreenPreview(model, fields, sheet, world)
                                    .draw(file, script, world))));
  }

  private void draw(FileView file, Script script, World world) {
    boolean takesText =
        field("textEntry").flatMap(node -> constants.value(node, Boolean.class)).orElse(false);
    MissionScreen.Content content =
        new MissionScreen.Content(
            text("title", false),
            text("message", true),
            takesText ? List.of() : choices(),
            takesText ? "(the player types here)" : MissionScreen.spacePrompt(expander));
    boolean setsHud =
        Stream.of("hudHidden", "hud")
            .flatMap(name -> script.accesses(name).stream())
            .anyMatch(access -> access.use() == Use.WRITE);
    AstNode message = field("message").or(() -> field("messageKey")).orElseThrow();
    sheet.add(
        new MissionScreen(world, sheet, setsHud).draw(content),
        StaticPreview.moreButton(sheet)
            .filter(
                unused ->
                    Stream.generate(() -> text("message", true))
                        .limit(4)
                        .anyMatch(other -> !other.equals(content.message()))),
        tag(
            "p.faint",
            "From ",
            sheet.link(
                tag("code", constants.written(message)), new Location(file, Ast.span(message))),
            ", for a new commander in Lave.",
            hasGaps
                ? " What stands in ‹ › is known only at run time, and may take more room."
                : ""),
        expander.remarks());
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
                    .map(this::string)
                    .map(key -> missionText(key, Map.of(), breaksLines)))
        .orElse("");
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
      sheet.note(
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
              String text = string(call.getArguments().get(0));
              return Ast.callee(call).equals("expandDescription")
                  ? expander.expand(text, values, false)
                  : missionText(text, values, true);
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
