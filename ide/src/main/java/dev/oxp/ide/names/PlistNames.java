package dev.oxp.ide.names;

import dev.oxp.dsl.mesh.Mesh;
import dev.oxp.dsl.model.Action;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.symbols.Definition;
import dev.oxp.workspace.symbols.Definitions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the names in plists and models that no schema covers, such as definitions and states. */
record PlistNames(FileView view, Occurrences found) {
  private static final Map<String, Namespace> KEYED_BY =
      Map.of("shipdata-overrides.plist", Namespace.SHIP, "autoAImap.plist", Namespace.ROLE);

  private static final List<String> SENDERS =
      List.of("messageSelf:", "messageMother:", "exitAIWithMessage:");

  void add() {
    view.file()
        .known()
        .ifPresent(
            known -> {
              Arrays.stream(Namespace.values())
                  .filter(namespace -> !namespace.isFile() && namespace != Namespace.WEAPON)
                  .forEach(this::addDefinitions);
              Optional.ofNullable(KEYED_BY.get(known.name()))
                  .ifPresent(
                      namespace ->
                          view.root().stream()
                              .flatMap(PlistNames::keys)
                              .forEach(key -> found.add(namespace, key, key.whole())));
            });
    AiMachine machine = AiMachine.of(view.file());
    machine
        .states()
        .forEach(
            (name, state) -> {
              if (state.getKey() instanceof Text key) {
                found.add(new Symbol.State(view.file(), name), key, key.whole(), true);
              }
            });
    machine.steps().forEach(this::add);
    // A material's key is its name in the model, which is also its default texture.
    view.binding().fields().stream()
        .filter(field -> Set.of("materials", "shaders").contains(field.key().name()))
        .flatMap(field -> keys(field.entry().getValue()))
        .forEach(
            key ->
                found
                    .file(Namespace.TEXTURE, key.getValue())
                    .ifPresent(texture -> found.add(texture, key, key.whole(), false)));
  }

  /** The older format repeats a texture's name for each face. */
  void addTexturesOfModel() {
    Assets.mesh(view.file()).stream()
        .flatMap(mesh -> mesh.materials().stream())
        .map(Mesh.Material::name)
        .distinct()
        .forEach(
            name ->
                found
                    .file(Namespace.TEXTURE, name)
                    .ifPresent(
                        texture ->
                            Pattern.compile("(?<![^\\s,])" + Pattern.quote(name) + "(?![^\\s,])")
                                .matcher(view.file().text())
                                .results()
                                .forEach(
                                    match ->
                                        found.add(
                                            texture,
                                            new Span(match.start(), match.end()),
                                            false))));
  }

  private void addDefinitions(Namespace namespace) {
    Definitions.in(view.pack(), namespace)
        .filter(definition -> definition.file().equals(view.file()))
        .forEach(
            definition -> {
              Symbol symbol = found.symbol(namespace, definition.name());
              name(definition)
                  .ifPresent(
                      span ->
                          found.add(
                              symbol,
                              span,
                              symbol.equals(new Symbol.Named(namespace, definition.name()))));
            });
  }

  /** The name's range. Empty for one that is derived, as a commodity's display name may be. */
  private Optional<Span> name(Definition definition) {
    if (view.root().isEmpty()) {
      return Optional.of(Span.START);
    }
    int at = view.source().text(definition.span()).indexOf(definition.name());
    int start = definition.span().start() + at;
    return at < 0
        ? Optional.empty()
        : Optional.of(new Span(start, start + definition.name().length()));
  }

  private void add(AiStep step) {
    Action action = step.action();
    if (step.calls("setStateTo:")) {
      step.inCharge(view.workspace(), view.file())
          .ifPresent(
              ai ->
                  action
                      .argument()
                      .ifPresent(
                          word ->
                              found.add(new Symbol.State(ai, word.text()), action, word, false)));
    } else if (SENDERS.stream().anyMatch(step::calls)) {
      action
          .argument()
          .ifPresent(
              word -> new SharedNames(view, found).add(NameKind.AI_MESSAGE, action, word, true));
    } else if (step.method().isPresent()) {
      List<Word> words = action.words();
      IntStream.range(0, words.size())
          .filter(step.method().get()::namesRoleAt)
          .forEach(i -> found.add(Namespace.ROLE, action, words.get(i)));
    }
  }

  private static Stream<Text> keys(Value value) {
    return Values.dictionary(value).stream()
        .flatMap(dictionary -> dictionary.getEntries().stream())
        .map(Entry::getKey)
        .filter(Text.class::isInstance)
        .map(Text.class::cast);
  }
}
