package dev.oxp.eclipse;

import static java.util.Objects.requireNonNull;

import dev.oxp.eclipse.packs.Packs;
import dev.oxp.eclipse.problems.Markers;
import dev.oxp.eclipse.server.Buffers;
import dev.oxp.eclipse.server.ServerNotifications;
import dev.oxp.eclipse.server.ServerProxy;
import dev.oxp.eclipse.server.ServerSettings;
import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Joins the parts that there is one of. Java starts only once there is a pack to work on. */
public final class Plugin implements BundleActivator {
  public static final String ID = "dev.oxp.eclipse";

  private static volatile @Nullable Plugin running;

  private final Markers markers = new Markers();
  private final ServerProxy server =
      new ServerProxy(new ServerNotifications(markers::show, this::status), markers::clear);
  private final Buffers buffers = new Buffers(server);
  private final Packs packs = new Packs(server, buffers::review);
  private final IPreferenceChangeListener settings = event -> server.configure();

  public static ServerProxy server() {
    return requireNonNull(running).server;
  }

  public static Buffers buffers() {
    return requireNonNull(running).buffers;
  }

  public static Packs packs() {
    return requireNonNull(running).packs;
  }

  public static ILog log() {
    return ILog.of(Plugin.class);
  }

  /** A folder for the plug-in's own files. */
  public static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Plugin.class)).toPath();
  }

  @Override
  public void start(BundleContext context) {
    running = this;
    ServerSettings.node().addPreferenceChangeListener(settings);
    buffers.start();
    packs.start();
  }

  @Override
  public void stop(BundleContext context) {
    ServerSettings.node().removePreferenceChangeListener(settings);
    packs.stop();
    buffers.stop();
    markers.stop();
    server.stop();
  }

  private void status(ServerNotifications.Status status) {
    packs.accept(status);
  }
}
