package dev.oxp.workspace.systems;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;

/** A system, with the galaxy that it is in. */
public record Planet(Galaxy galaxy, StarSystem system) {}
