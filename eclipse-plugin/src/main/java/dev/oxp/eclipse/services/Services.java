package dev.oxp.eclipse.services;

import static java.util.Objects.requireNonNull;

import dev.oxp.eclipse.packs.Packs;
import dev.oxp.eclipse.server.Buffers;
import dev.oxp.eclipse.server.ServerProxy;
import org.jspecify.annotations.Nullable;

/** The plug-in's shared objects. Eclipse creates our extensions, so they look these up here. */
public final class Services {
  private record Shared(ServerProxy server, Buffers buffers, Packs packs) {}

  private static volatile @Nullable Shared shared;

  private Services() {}

  public static void set(ServerProxy server, Buffers buffers, Packs packs) {
    shared = new Shared(server, buffers, packs);
  }

  public static ServerProxy server() {
    return requireNonNull(shared).server;
  }

  public static Buffers buffers() {
    return requireNonNull(shared).buffers;
  }

  public static Packs packs() {
    return requireNonNull(shared).packs;
  }
}
