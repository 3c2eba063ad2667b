package dev.oxp.dsl.generator;

import java.util.Optional;

/** Finds systems by name. The caller supplies it, since other files can rename them. */
public interface SystemIds {
  /** The ID of the one system of this name in a galaxy, counted from 0. */
  Optional<Integer> find(int galaxy, String name);
}
