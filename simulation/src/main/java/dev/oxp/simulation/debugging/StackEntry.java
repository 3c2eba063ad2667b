package dev.oxp.simulation.debugging;

import dev.oxp.simulation.journal.ScriptLine;
import java.util.Optional;

/**
 * A line of the call stack as it is shown.
 *
 * @param place none for the event that started what is above it
 * @param column counted from 1
 * @param isSuspended whether it is an AI that waits for another to exit
 */
public record StackEntry(
    String title, Optional<ScriptLine> place, int column, boolean isSuspended) {}
