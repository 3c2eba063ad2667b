package dev.oxp.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.oxp.workspace.packs.Game;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ServerSessionTest {
  @Test
  @Timeout(60)
  void aRequestThatRunsOutOfMemoryIsStillAnswered() {
    ServerSession session =
        new ServerSession(
            new CompletableFuture<Client>()::join,
            new Configuration(Game.BUILT_IN, Optional.empty(), List.of()));
    OutOfMemoryError full = new OutOfMemoryError();
    try {
      CompletableFuture<Object> answer =
          session.ask(
              (snapshot, checkCancelled) -> {
                throw full;
              });
      assertEquals(full, assertThrows(ExecutionException.class, answer::get).getCause());
    } finally {
      session.stop();
    }
  }
}
