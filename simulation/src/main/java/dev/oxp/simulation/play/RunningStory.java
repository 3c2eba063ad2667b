package dev.oxp.simulation.play;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.StepNames;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.syntax.JavaScriptQuoting;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;
import org.mozilla.javascript.Context;

/** A story in the game that is being played, seen through the runner of its generated script. */
record RunningStory(Session session, PackFile file, Story story, StepNames names) {
  World world() {
    return session.world();
  }

  /** One of its mission variables; empty if it is not set. */
  String variable(String name) {
    return world().player.commander.variables.getOrDefault(story.name() + "_" + name, "");
  }

  boolean isActive() {
    return variable("status").equals("accepted");
  }

  /** Runs statements in the script's name, with {@code story} as its runner. */
  Optional<Object> run(String statements) {
    Optional<ScriptObject> script =
        world().events.scripts().values().stream()
            .filter(each -> each.file().equals(Optional.of(file)))
            .findFirst();
    String source =
        "(function () { var story = this.$storyNamed(%s); %s })"
            .formatted(JavaScriptQuoting.quote(story.name()), statements);
    Object function =
        Context.getCurrentContext()
            .evaluateString(world().host.global(), source, "oxp run", 1, null);
    return script.flatMap(own -> world().host.call(script, "a story", function, own));
  }

  JsonElement json(String expression) {
    return JsonParser.parseString(
        run("return JSON.stringify(" + expression + ");").flatMap(Js::string).orElse("null"));
  }

  List<JsonElement> list(String expression) {
    JsonElement found = json(expression);
    return found.isJsonArray() ? found.getAsJsonArray().asList() : List.of();
  }

  List<String> texts(String expression) {
    return list(expression).stream().map(JsonElement::getAsString).toList();
  }

  JsonObject progress() {
    JsonElement progress = json("story.progress");
    return progress.isJsonObject() ? progress.getAsJsonObject() : new JsonObject();
  }

  List<JsonObject> openObjectives() {
    return list("story.openObjectives()").stream().map(JsonElement::getAsJsonObject).toList();
  }

  /** What the story has on record of a ship that is still to be dealt with. */
  Optional<JsonObject> pending(String ship) {
    return Optional.ofNullable(progress().getAsJsonObject("ships"))
        .map(ships -> ships.getAsJsonObject(ship))
        .filter(record -> record.get("left").getAsInt() > 0);
  }

  /** Those of that name which are in this system. */
  List<Ship> members(String ship) {
    return run(
            "return story.membersOf(%s).map(function (each) { return each.ship; });"
                .formatted(JavaScriptQuoting.quote(ship)))
        .stream()
        .flatMap(found -> Js.items(found).stream())
        .flatMap(each -> Js.peer(each, Ship.class).stream())
        .toList();
  }

  /** The line at which it stands: the step that it waits at, or else its stage. */
  Phrase place() {
    JsonObject progress = progress();
    return Optional.ofNullable(
            progress.has("screen") ? progress.get("screen") : progress.get("afterwards"))
        .flatMap(name -> names.find(name.getAsString()))
        .or(() -> story.declaration(Form.STAGE_NAME, variable("stage")))
        .orElse(story.phrase());
  }

  /** A line as the author wrote it, up to its block. */
  String quote(Phrase line) {
    return file.source()
        .text(line.span())
        .lines()
        .findFirst()
        .orElse("")
        .replaceFirst("\\s*\\{\\s*$", "");
  }
}
