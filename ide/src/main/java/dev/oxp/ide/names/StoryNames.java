package dev.oxp.ide.names;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Placeholder;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Wording;
import dev.oxp.ide.FileView;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.stories.Stories;
import java.util.Optional;
import java.util.Set;

/** Finds the names that stories declare, in their own files and as mission variables. */
record StoryNames(FileView view, Occurrences found) {
  void add() {
    for (Story story : Stories.in(view.file())) {
      story
          .phrase()
          .all()
          .forEach(phrase -> Stories.text(phrase).ifPresent(text -> add(story, phrase, text)));
    }
  }

  private void add(Story story, Phrase phrase, Text text) {
    String name = text.getValue();
    if (phrase.is(Form.TEXT)) {
      for (Placeholder shown : Placeholder.in(phrase, story)) {
        shown
            .declaration()
            .map(line -> line.get("name"))
            .ifPresent(
                declared ->
                    found.add(
                        new Symbol.StoryPart(story.name(), declared.form(), declared.string()),
                        text,
                        shown.name(),
                        false));
      }
    } else if (phrase.form().isLocalName()) {
      found.add(
          new Symbol.StoryPart(story.name(), phrase.form(), name),
          text,
          text.whole(),
          phrase.isDeclaration());
    } else if (phrase.is(Form.STORY_NAME) || phrase.is(Form.OTHER_STORY)) {
      found.add(new Symbol.Mission(name), text, text.whole(), phrase.isDeclaration());
    } else if (phrase.is(Form.OTHER_ENDING)) {
      String owner = phrase.parent().orElseThrow().get("story").string();
      found.add(new Symbol.StoryPart(owner, Form.ENDING_NAME, name), text, text.whole(), false);
    }
  }

  /** Whether it is one that a story keeps. Its two halves then name the story and its variable. */
  boolean addMissionVariable(Text text, Word word) {
    Optional<Story> owner =
        Stories.declared(view.workspace())
            .map(Stories.Declared::story)
            .filter(story -> story.missionVariables().contains(word.text()))
            .findFirst();
    owner.ifPresent(
        story -> {
          found.add(
              new Symbol.Mission(story.name()), text, new Word(story.name(), word.index()), false);
          int start = story.name().length() + 1;
          String variable = word.text().substring(start);
          if (story.declaration(Form.VARIABLE_NAME, variable).isPresent()) {
            found.add(
                new Symbol.StoryPart(story.name(), Form.VARIABLE_NAME, variable),
                text,
                new Word(variable, word.index() + start),
                false);
          }
        });
    return owner.isPresent();
  }

  /**
   * Whether the story declares the name, or uses the word so that a declaration would take it over.
   */
  static boolean isTaken(Workspace workspace, Symbol.StoryPart part, String name) {
    Set<Form> rivals =
        switch (part.kind()) {
          case VARIABLE_NAME -> Set.of(Form.PLACE_NAME, Form.PLAYER_FIGURE, Form.TRUTH);
          case PLACE_NAME -> Set.of(Form.VARIABLE_NAME, Form.SYSTEM, Form.HOME);
          case SHIP_NAME -> Set.of(Form.ROLE);
          default -> Set.of();
        };
    boolean isShown = part.kind() == Form.VARIABLE_NAME || part.kind() == Form.PLACE_NAME;
    return (isShown && (Placeholder.BUILT_IN.contains(name) || Story.STATE.contains(name)))
        || Stories.named(workspace, part.story()).stream()
            .flatMap(declared -> declared.story().phrase().all())
            .filter(
                phrase ->
                    phrase.is(part.kind())
                        ? phrase.isDeclaration()
                        : rivals.contains(phrase.form()))
            .filter(
                phrase ->
                    !phrase.is(Form.ROLE) || phrase.parent().orElseThrow().is(Form.SCREEN_MODEL))
            .anyMatch(
                phrase -> phrase.string().equals(name) || phrase.wording().equalsIgnoreCase(name));
  }

  /** What a new name costs those who have saved a game with the old one; empty if nothing. */
  static String savedGames(Symbol symbol) {
    String name = Wording.code(symbol.name());
    if (symbol instanceof Symbol.Mission) {
      return "Saved games keep the progress of %s under that name, so players who have begun or finished it will start again. "
          .formatted(name);
    } else if (symbol instanceof Symbol.StoryPart part) {
      return switch (part.kind()) {
        case VARIABLE_NAME ->
            "Saved games keep %s as the mission variable %s, so players in the middle of the story will lose its value. "
                .formatted(name, Wording.code(part.story() + "_" + part.name()));
        case ENDING_NAME ->
            "Saved games keep the name %s in the mission variable %s, so `ended with` will no longer hold for players who got there before. "
                .formatted(name, Wording.code(part.story() + "_ending"));
        default ->
            "Saved games keep the %s %s by that name, so players in the middle of the story may lose their place in it. "
                .formatted(part.noun(), name);
      };
    }
    return "";
  }
}
