package dev.oxp.cli.play;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.oxp.simulation.play.MissionStanding;
import dev.oxp.simulation.play.StoryTrials;
import java.util.List;
import java.util.stream.Stream;

/** What {@code oxp run} says of stories: their endings, and what each is waiting for. */
record StoryReport(StoryTrials trials) {
  JsonElement endingsJson() {
    return new Gson().toJsonTree(trials.endings());
  }

  JsonElement missionsJson() {
    JsonArray all = new JsonArray();
    for (MissionStanding standing : trials.waiting()) {
      JsonObject each = new JsonObject();
      each.addProperty("name", standing.name());
      each.addProperty("status", standing.status());
      standing.stage().ifPresent(stage -> each.addProperty("stage", stage));
      each.add("waitingFor", new Gson().toJsonTree(standing.waitingFor()));
      all.add(each);
    }
    return all;
  }

  List<String> endingLines() {
    return trials.endings().stream()
        .map(
            each ->
                each.story()
                    + ", "
                    + each.name()
                    + ": "
                    + (each.reached() ? String.join(", ", each.steps()) : "not reached"))
        .toList();
  }

  List<String> missionLines() {
    return trials.waiting().stream()
        .flatMap(
            each ->
                Stream.concat(
                    Stream.of(
                        each.name()
                            + ": "
                            + each.status()
                            + each.stage().map(stage -> ", at " + stage).orElse("")),
                    each.waitingFor().stream().map(line -> "  " + line)))
        .toList();
  }
}
