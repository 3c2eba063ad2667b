package dev.oxp.dsl.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;

/** The part of a generated script that runs its stories, and is the same in every one. */
final class StoryRunner {
  static final String TEXT =
      Stream.of("steps", "saves", "offers", "values", "objectives", "ships", "events")
          .map(StoryRunner::read)
          .collect(joining("\n"));

  private StoryRunner() {}

  private static String read(String part) {
    try {
      return Resources.toString(
              Resources.getResource(StoryRunner.class, "story-" + part + ".js"), UTF_8)
          .replace("\r\n", "\n");
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
