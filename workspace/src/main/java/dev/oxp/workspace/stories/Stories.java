package dev.oxp.workspace.stories;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.MissionFile;
import dev.oxp.dsl.model.StoryNode;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Placeholder;
import dev.oxp.dsl.story.Story;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Reference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the stories of mission files, and what they name outside themselves. */
public final class Stories {
  /** A story, and the file that it is in. */
  public record Declared(PackFile file, Story story) {}

  private static final Map<Form, Namespace> NAMESPACES =
      Map.of(
          Form.ROLE, Namespace.ROLE,
          Form.COMMODITY, Namespace.COMMODITY,
          Form.EQUIPMENT, Namespace.EQUIPMENT,
          Form.AI_FILE, Namespace.AI,
          Form.IMAGE_FILE, Namespace.IMAGE,
          Form.MUSIC_FILE, Namespace.MUSIC);

  private Stories() {}

  /** None in any other kind of file. */
  public static List<Story> in(PackFile file) {
    return file.isMission() && file.plist().root().orElse(null) instanceof MissionFile root
        ? Story.in(root)
        : List.of();
  }

  /** Those without a syntax error. In any other, a line that is left out may explain a fault. */
  public static List<Story> soundIn(PackFile file) {
    return in(file).stream().filter(Story::isSound).toList();
  }

  public static Optional<Story> at(PackFile file, int offset) {
    return in(file).stream().filter(story -> story.phrase().span().touches(offset)).findFirst();
  }

  /** In load order. */
  public static Stream<Declared> declared(Workspace workspace) {
    return MissionFiles.all(workspace)
        .flatMap(file -> in(file).stream().map(story -> new Declared(file, story)));
  }

  public static Optional<Declared> named(Workspace workspace, String name) {
    return declared(workspace).filter(each -> each.story.name().equals(name)).findFirst();
  }

  /** The names of a file's missions and stories, which share one set of names. */
  public static Stream<Text> namesIn(PackFile file) {
    return Stream.concat(
        MissionFiles.entries(file).stream()
            .map(Entry::getKey)
            .filter(key -> key instanceof Text && !key.isGuessed())
            .map(Text.class::cast),
        in(file).stream()
            .flatMap(story -> story.phrase().part("name").flatMap(Stories::text).stream()));
  }

  /** The names of all missions and stories. */
  public static Stream<String> names(Workspace workspace) {
    return MissionFiles.all(workspace).flatMap(Stories::namesIn).map(Text::getValue);
  }

  /** The word or the text in quotes that a phrase is. */
  public static Optional<Text> text(Phrase phrase) {
    return phrase.value().filter(Text.class::isInstance).map(Text.class::cast);
  }

  /** The words and texts of one form, in the order written. */
  public static Stream<Text> texts(Story story, Form form) {
    return story.all(form).flatMap(phrase -> text(phrase).stream());
  }

  /** The kind of thing, outside any story, that a phrase of this form names. */
  public static Optional<Namespace> namespace(Form form) {
    return Optional.ofNullable(NAMESPACES.get(form));
  }

  /** The roles, equipment, commodities and files that a file's stories name. */
  public static Stream<Reference> references(PackFile file) {
    return in(file).stream()
        .flatMap(story -> story.phrase().all())
        .flatMap(
            phrase ->
                namespace(phrase.form())
                    .flatMap(
                        kind ->
                            text(phrase)
                                .map(name -> new Reference(kind, name, name.whole(), "story")))
                    .stream());
  }

  /** The phrase of a name, if it stands in a story. */
  public static Optional<Phrase> phrase(Reference reference) {
    return reference.text().eContainer() instanceof StoryNode node
        ? Optional.of(new Phrase(node))
        : Optional.empty();
  }

  /**
   * Whether a story cannot do without what it names. It can if it only tests for it or shows it.
   */
  public static boolean needs(Reference reference) {
    Set<Form> optional =
        Set.of(
            Form.CONDITION,
            Form.DESTROY_ANY,
            Form.SCREEN_MODEL,
            Form.SCREEN_PICTURE,
            Form.SCREEN_MUSIC);
    return phrase(reference)
        .filter(name -> name.ancestors().noneMatch(outer -> optional.contains(outer.form())))
        .isPresent();
  }

  /** The names that a text of this story can show in braces. */
  public static List<String> placeholders(Story story) {
    return Stream.concat(
            story.phrase().lines().stream()
                .filter(line -> line.is(Form.VARIABLE) || line.is(Form.CHOSEN_PLACE))
                .map(Phrase::name),
            Placeholder.BUILT_IN.stream())
        .toList();
  }
}
