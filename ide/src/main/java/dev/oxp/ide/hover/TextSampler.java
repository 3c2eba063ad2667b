package dev.oxp.ide.hover;

import dev.oxp.dsl.model.Value;
import dev.oxp.ide.FileView;
import java.util.List;

/** Expands texts as the game does. That takes the simulation, which this module cannot see. */
public interface TextSampler {
  /** Different ways in which a string of a file, or a list of them, can come out. */
  List<String> samples(FileView file, Value text);
}
