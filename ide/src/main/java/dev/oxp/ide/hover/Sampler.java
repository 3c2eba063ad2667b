package dev.oxp.ide.hover;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.systems.Galaxies;
import dev.oxp.workspace.text.Descriptions;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Expands a text as the game might in Lave. What only a running game knows stays in its brackets,
 * and so do the game's own texts unless there is an install to read.
 */
final class Sampler {
  private static final int LAVE = 7;
  private static final int MOST_LOOKUPS = 200;
  private static final Pattern PART = Pattern.compile("\\[([^\\[\\]|]*)]|%J(\\d{3})|%.|\\\\n");

  private final Workspace workspace;
  private final Random random = new Random(0);
  private int lookups;

  Sampler(Workspace workspace) {
    this.workspace = workspace;
  }

  String ofText(String text) {
    return ofValue(Values.text(text));
  }

  String ofValue(Value value) {
    lookups = 0;
    return expand(value);
  }

  private String expand(Value value) {
    List<Value> choices = Values.items(value);
    return !choices.isEmpty()
        ? expand(choices.get(random.nextInt(choices.size())))
        : PART.matcher(Values.string(value).orElseGet(() -> Values.describe(value)))
            .replaceAll(part -> Matcher.quoteReplacement(expand(part)));
  }

  private String expand(MatchResult part) {
    if (part.group(1) != null) {
      return part.group(1).equals("commander_name")
          ? "Jameson"
          : Descriptions.of(workspace)
              .value(part.group(1))
              .filter(unused -> lookups++ < MOST_LOOKUPS)
              .map(this::expand)
              .orElse(part.group());
    } else if (part.group(2) != null && Integer.parseInt(part.group(2)) < Galaxy.SIZE) {
      return system(Integer.parseInt(part.group(2)));
    }
    return switch (part.group()) {
      case "%H" -> system(LAVE);
      case "%I" -> system(LAVE) + "ian";
      case "%N", "%R" -> system(random.nextInt(Galaxy.SIZE));
      case "%%", "%[", "%]" -> part.group().substring(1);
      case "\\n" -> "\n";
      default -> part.group();
    };
  }

  private String system(int id) {
    return Galaxies.of(workspace).galaxy(0).system(id).name();
  }
}
