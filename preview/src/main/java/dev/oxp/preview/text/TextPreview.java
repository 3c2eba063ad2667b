package dev.oxp.preview.text;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.model.Entry;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.world.StaticPreview;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.text.Descriptions;
import dev.oxp.workspace.text.ExpandedText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An entry of descriptions.plist or missiontext.plist: samples of it, and on a mission screen. */
public final class TextPreview {
  private TextPreview() {}

  public static List<PreviewSubject> subjects(FileView file) {
    return Stream.concat(
            StaticPreview.entries(file, ExpandedText.DESCRIPTIONS),
            StaticPreview.entries(file, ExpandedText.MISSIONTEXT))
        .map(
            entry ->
                new PreviewSubject(
                    "text",
                    entry.name(),
                    entry.name(),
                    entry.span(),
                    Optional.empty(),
                    builder ->
                        StaticPreview.draw(
                            file,
                            builder,
                            StaticPreview.LAVE,
                            world -> draw(file, entry, builder, world))))
        .toList();
  }

  private static void draw(FileView file, Entry entry, ViewBuilder builder, World world) {
    boolean isMissionText = file.file().is(ExpandedText.MISSIONTEXT);
    Object value = GameData.plain(entry.getValue());
    Expander expander = new Expander(world);
    MissionScreen screen = new MissionScreen(world, builder, false);
    String prompt = MissionScreen.spacePrompt(expander);
    if (isMissionText && value instanceof Map) {
      builder.add(
          screen.draw(
              new MissionScreen.Content(
                  "", Variants.NONE, Choice.all(GameData.of(value), expander), prompt)),
          expander.remarks(builder));
      return;
    }
    List<String> texts = texts(value);
    if (texts.isEmpty()) {
      builder.note("This entry holds no text.");
      return;
    } else if (isMissionText && value instanceof List) {
      builder.note("The game shows only a string as a mission text, and this is a list.");
    } else if (!isMissionText && !Descriptions.of(file.workspace()).loop(entry.name()).isEmpty()) {
      builder.note("This text leads back to itself without end, so the sample is cut short.");
    }
    Variants variants =
        Variants.of(
            expander,
            () -> expander.oneOf(texts, text -> expander.expand(text, Map.of(), isMissionText)));
    List<String> samples = variants.samples();
    Location source = new Location(file, entry.getValue().span());
    Tag list =
        tag(
            "section",
            tag("h2", samples.size() > 1 ? "Samples" : "Sample"),
            tag(
                "ul.samples",
                samples.stream().map(sample -> builder.link(tag("li", sample), source))),
            StaticPreview.moreButton(builder).filter(unused -> variants.areSeveral()),
            tag("p.faint", "For a new commander in Lave."),
            expander.remarks(builder));
    Tag shown =
        tag(
            "section",
            tag(
                "h2",
                variants.areSeveral() ? "The longest, on a mission screen" : "On a mission screen"),
            screen.draw(new MissionScreen.Content("", variants, List.of(), prompt)));
    builder.add(tag("div.columns", isMissionText ? List.of(shown, list) : List.of(list, shown)));
  }

  static List<String> texts(Object value) {
    return value instanceof List<?> items
        ? items.stream().flatMap(item -> texts(item).stream()).toList()
        : GameData.toText(value).stream().toList();
  }
}
