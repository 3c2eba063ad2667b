package dev.oxp.simulation.ai;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Text;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Symbols;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An AI as the game loads it.
 *
 * @param states the actions for each message, in each state
 * @param file none for an AI of the game's when there is no install to read
 */
public record LoadedAi(
    String name, Map<String, Map<String, List<LoadedAction>>> states, Optional<PackFile> file) {
  public static final String NOTHING = "nullAI.plist";

  /** The AIs of a workspace, each read once. */
  private record Cache(Map<String, Optional<LoadedAi>> byName) {}

  /**
   * None if the game could not load the file. What has the wrong type is left out, as the game
   * leaves it.
   */
  public static Optional<LoadedAi> of(PackFile file) {
    return file.plist()
        .dictionary()
        .filter(unused -> !file.plist().isRejected())
        .map(
            top ->
                new LoadedAi(
                    file.name(),
                    each(
                        top,
                        Dictionary.class,
                        state ->
                            each(
                                state,
                                Array.class,
                                actions ->
                                    actions.getItems().stream()
                                        .filter(Text.class::isInstance)
                                        .map(action -> LoadedAction.of((Text) action, file))
                                        .toList())),
                    Optional.of(file)));
  }

  /** What {@code setAITo:} would load. A script has one state and no handler. */
  public static Optional<LoadedAi> named(Workspace workspace, String name) {
    return workspace
        .local(Cache.class, unused -> new Cache(new ConcurrentHashMap<>()))
        .byName
        .computeIfAbsent(name, unused -> find(workspace, name));
  }

  private static Optional<LoadedAi> find(Workspace workspace, String name) {
    Symbols symbols = Symbols.of(workspace);
    Optional<PackFile> file = symbols.file(Namespace.AI, name);
    if (file.filter(PackFile::isPlist).isPresent()) {
      return of(file.get());
    }
    String full =
        file.map(PackFile::name)
            .or(
                () ->
                    Stream.of(name, name + ".js", name + ".plist")
                        .filter(
                            spelling ->
                                spelling.contains(".") && Symbols.isGames(Namespace.AI, spelling))
                        .findFirst())
            .orElse(name);
    if (full.endsWith(".js")) {
      return Optional.of(new LoadedAi(full, Map.of(AiMachine.START, Map.of()), file));
    }
    Map<String, Map<String, List<LoadedAction>>> states = new LinkedHashMap<>();
    AiMachine.statesOf(workspace, full).forEach(state -> states.put(state, Map.of()));
    return states.isEmpty()
        ? Optional.empty()
        : Optional.of(new LoadedAi(full, states, Optional.empty()));
  }

  public boolean isScript() {
    return name.endsWith(".js");
  }

  private static <P, T> Map<String, T> each(
      Dictionary dictionary, Class<P> type, Function<P, T> read) {
    Map<String, T> parts = new LinkedHashMap<>();
    dictionary
        .byName()
        .forEach(
            (key, entry) -> {
              if (type.isInstance(entry.getValue())) {
                parts.put(key, read.apply(type.cast(entry.getValue())));
              }
            });
    return parts;
  }
}
