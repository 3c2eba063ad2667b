package dev.oxp.ide.hover;

import dev.oxp.dsl.model.Value;
import dev.oxp.ide.FileView;
import java.util.List;

/** Expands texts as the game does. The simulation implements it, as this module cannot use that. */
public interface TextSampler {
  /** Some possible expansions of a string, or of a list of strings. */
  List<String> samples(FileView file, Value text);
}
