package dev.oxp.workspace.inference;

/**
 * A place where functions are called, or handed over to be called, without a {@code this}.
 *
 * @param caller the name of what calls them; empty where the script does so itself
 */
public record LostReceiver(InferredType callee, String caller) {}
