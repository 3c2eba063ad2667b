package dev.oxp.eclipse.commands;

import dev.oxp.eclipse.services.Services;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;

/** Restarts the server, even after repeated crashes have switched it off. */
public final class RestartHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Services.server().restart();
    return null;
  }
}
