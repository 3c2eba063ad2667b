package dev.oxp.simulation.debugging;

import java.util.Optional;

/**
 * A value as it is shown, or a scope.
 *
 * @param parts where its own parts are found, if it has any
 */
public record ShownVariable(String name, String value, String type, Optional<ValuePath> parts) {}
