package dev.oxp.preview.places;

import dev.oxp.dsl.model.TextOperations;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.world.StaticPreview;
import dev.oxp.workspace.inference.Constants;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.FunctionCall;

/** Finds the calls, legacy commands and {@code spawn} dictionaries that put ships somewhere. */
public final class PlacePreview {
  private static final Pattern METHODS =
      Pattern.compile(
          "add(Ships|Group)(ToRoute)?|legacy_(addShips(At|AtPrecisely|WithinRadius)?|addSystemShips|spawnShip)");
  private static final Optional<String> LENS = Optional.of("Preview place");

  private PlacePreview() {}

  public static List<PreviewSubject> subjects(FileView file) {
    return (file.file().isScript() ? calls(file) : Stream.concat(commands(file), spawns(file)))
        .toList();
  }

  private static Stream<PreviewSubject> calls(FileView file) {
    ScriptModel model = ScriptModel.of(file.workspace(), file.file());
    Script script = Script.of(file.file());
    return script
        .nodes(FunctionCall.class)
        .flatMap(
            call -> {
              String method = Ast.callee(call);
              boolean isPopulator =
                  method.equals("setPopulator")
                      && call.getArguments().size() > 1
                      && !Ast.isNothing(call.getArguments().get(1));
              Constants plain = model.constants();
              if (!(isPopulator || METHODS.matcher(method).matches())
                  || !model.isCallOn("System", call)) {
                return Stream.empty();
              }
              String title =
                  method
                      + call.getArguments().stream()
                          .findFirst()
                          .map(
                              first ->
                                  ": " + plain.string(first).orElseGet(() -> plain.written(first)))
                          .orElse("");
              return Stream.of(
                  subject(
                      file,
                      method,
                      title,
                      Ast.span(call),
                      LENS,
                      locator -> {
                        Vectors vectors = new Vectors(model, script, locator);
                        return isPopulator
                            ? locator
                                .at(vectors.location(call))
                                .and("That is the position which its callback is given.")
                            : locator.place(
                                method,
                                call.getArguments().stream().map(vectors::argument).toList());
                      }));
            });
  }

  private static Stream<PreviewSubject> commands(FileView file) {
    return LegacyCode.of(file.workspace(), file.file()).commands().stream()
        .flatMap(
            command -> {
              String name = command.name().text().replaceFirst(":$", "");
              if (!command.name().text().endsWith(":")
                  || !METHODS.matcher("legacy_" + name).matches()) {
                return Stream.empty();
              }
              List<String> words =
                  command.arguments().stream().map(TextOperations.Word::text).toList();
              return Stream.of(
                  subject(
                      file,
                      name,
                      name + ": " + String.join(" ", words.subList(0, Math.min(1, words.size()))),
                      command.text().span(),
                      Optional.empty(),
                      locator -> place(locator, command, name, words)));
            });
  }

  private static SpawnLocation place(
      SpawnLocator locator, LegacyCommand command, String name, List<String> words) {
    int wanted = command.signature().map(signature -> signature.parameters().size()).orElse(0);
    if (words.size() != wanted) {
      // One bracket may expand to several words.
      return words.stream()
          .map(Argument::ofWord)
          .filter(word -> word.value().isEmpty())
          .findFirst()
          .map(SpawnLocation::unknown)
          .orElseGet(() -> locator.place("legacy_" + name, List.of()));
    }
    List<Argument> given = new ArrayList<>(words.stream().map(Argument::ofWord).toList());
    if (words.size() >= 6) {
      given.subList(3, 6).clear();
      given.add(3, Argument.ofWords(words.subList(3, 6)));
    }
    return locator.place("legacy_" + name, given);
  }

  private static Stream<PreviewSubject> spawns(FileView file) {
    return Stream.concat(
            StaticPreview.entries(file, "shipdata.plist"),
            StaticPreview.entries(file, "shipdata-overrides.plist"))
        .flatMap(
            ship ->
                Values.dictionary(ship.getValue()).flatMap(body -> body.entry("spawn")).stream()
                    .filter(spawn -> Values.dictionary(spawn.getValue()).isPresent())
                    .map(
                        spawn ->
                            subject(
                                file,
                                "spawn:" + ship.name(),
                                "spawn: " + ship.name(),
                                spawn.span(),
                                Optional.empty(),
                                locator -> locator.spawn(GameData.of(spawn.getValue())))));
  }

  private static PreviewSubject subject(
      FileView file,
      String key,
      String title,
      Span span,
      Optional<String> lens,
      Function<SpawnLocator, SpawnLocation> find) {
    return new PreviewSubject(
        "places",
        key,
        title,
        span,
        lens,
        builder -> PlacePage.draw(new Location(file, span), builder, find));
  }
}
