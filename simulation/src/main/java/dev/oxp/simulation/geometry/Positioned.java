package dev.oxp.simulation.geometry;

/** What a script may pass for a vector or a quaternion: an entity. */
public interface Positioned {
  Vec position();

  Quat orientation();
}
