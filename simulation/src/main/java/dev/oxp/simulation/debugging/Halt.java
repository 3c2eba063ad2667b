package dev.oxp.simulation.debugging;

/** Why a run is not going on: it has stopped, or it has ended. */
public sealed interface Halt permits Stop, DebugTarget.Outcome {}
