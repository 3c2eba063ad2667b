package dev.oxp.eclipse.commands;

import dev.oxp.eclipse.services.Services;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;

/** Starts a new server, also after it has been given up on. */
public final class Restart extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Services.server().restart();
    return null;
  }
}
