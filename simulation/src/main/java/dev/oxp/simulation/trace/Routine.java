package dev.oxp.simulation.trace;

import dev.oxp.dsl.model.Handler;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.packs.PackFile;

/**
 * A function, or an AI's handler, as the author wrote it. It is the same in every run.
 *
 * @param length of its text, which tells apart two that start on one line
 */
public record Routine(ScriptLine start, String name, int length) {
  public static Routine of(PackFile ai, String state, Handler handler) {
    return new Routine(
        new ScriptLine(ai, ai.source().line(handler.getOffset())),
        state + "." + handler.name(),
        handler.getLength());
  }
}
