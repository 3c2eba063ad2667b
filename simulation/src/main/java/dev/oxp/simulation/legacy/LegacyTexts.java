package dev.oxp.simulation.legacy;

import dev.oxp.simulation.world.World;
import dev.oxp.workspace.legacy.LegacyNames;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The two ways in which values get into the texts of a legacy script. */
final class LegacyTexts {

  private final World world;
  private final LegacyState state;
  private final LegacyQueries queries;

  LegacyTexts(World world, LegacyState state, LegacyQueries queries) {
    this.world = world;
    this.state = state;
    this.queries = queries;
  }

  /** Every argument has its brackets expanded. Of the queries, only the credits work in them. */
  String argument(String written, String script) {
    if (!LegacyNames.isExpanded(written)) {
      return written;
    }
    Map<String, String> known = new HashMap<>(state.locals(script));
    known.put(
        "credits_number", String.format(Locale.ROOT, "%.1f", world.player.commander.balance()));
    return world.content.texts.expand(written, known, false);
  }

  /** In a text for the player, a word that is a variable or a query stands for its value. */
  String substituted(String text, String script) {
    String result = text;
    for (String word : Invocation.split(text)) {
      Optional<String> value =
          LegacyNames.isVariable(word)
              ? state.variable(script, word)
              : Optional.of(word).filter(LegacyNames::isQueryInTexts).map(queries::text);
      if (value.isPresent()) {
        result = result.replace(word, value.get());
      }
    }
    return result;
  }

  String message(Invocation call) {
    return substituted(world.content.texts.expand(call.argument()), call.script());
  }

  /** The mission text that a command names. */
  Optional<String> missionText(Invocation call) {
    return world
        .content
        .texts
        .missionText(call.argument(), Map.of())
        .map(text -> substituted(text, call.script()));
  }
}
