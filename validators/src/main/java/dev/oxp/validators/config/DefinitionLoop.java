package dev.oxp.validators.config;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

@RulePage(
    summary = "An effect or a custom sound is defined by way of itself.",
    why =
        """
        The game drops every effect in a loop of `like_effect`, and plays nothing for a key of
        customsounds.plist that leads back to itself. An entry replaces any earlier one of its name,
        so it cannot build on that one.
        """,
    wrong =
        """
        //- Config/customsounds.plist
        { "[tug-horn]" = "[tug-horn]"; }
        """,
    right =
        """
        //- Config/customsounds.plist
        { "[tug-horn]" = "[@beep]"; }
        """)
public final class DefinitionLoop implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    file.as("effectdata.plist")
        .ifPresent(
            top ->
                check(
                    file,
                    top,
                    effect -> Values.dictionary(effect).flatMap(body -> body.value("like_effect")),
                    "drops every effect in it"));
    file.as("customsounds.plist")
        .ifPresent(
            top ->
                check(
                    file,
                    top,
                    sound -> Optional.of(sound).filter(DefinitionLoop::isSoundKey),
                    "logs an error and plays nothing"));
  }

  private static boolean isSoundKey(Value value) {
    return Values.string(value)
        .filter(name -> name.startsWith("[") && name.endsWith("]"))
        .isPresent();
  }

  private static void check(
      FileCheck file, Dictionary top, Function<Value, Optional<Value>> link, String effect) {
    Map<String, Value> links = new LinkedHashMap<>();
    top.byName()
        .forEach(
            (name, entry) -> link.apply(entry.getValue()).ifPresent(next -> links.put(name, next)));
    Set<String> visited = new HashSet<>();
    for (String start : links.keySet()) {
      List<String> path = new ArrayList<>();
      String name = start;
      while (links.containsKey(name) && visited.add(name)) {
        path.add(name);
        name = Values.string(links.get(name)).orElse("");
      }
      if (path.contains(name)) {
        file.error(
            requireNonNull(links.get(name)).span(),
            "%s leads back to itself in a loop, so the game %s."
                .formatted(Wording.code(name), effect));
      }
    }
  }
}
