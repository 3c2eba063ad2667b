package dev.oxp.dsl.generator;

import java.util.Optional;

/** Finds systems by name. Packs can rename them, so one file alone cannot say. */
public interface SystemIds {
  /** The ID of the one system of this name in a galaxy, counted from 0. */
  Optional<Integer> find(int galaxy, String name);
}
