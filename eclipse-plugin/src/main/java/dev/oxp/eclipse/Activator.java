package dev.oxp.eclipse;

import dev.oxp.eclipse.packs.Packs;
import dev.oxp.eclipse.problems.Markers;
import dev.oxp.eclipse.server.Buffers;
import dev.oxp.eclipse.server.ServerNotifications;
import dev.oxp.eclipse.server.ServerProxy;
import dev.oxp.eclipse.server.ServerSettings;
import dev.oxp.eclipse.services.Services;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Creates, starts and stops the shared objects. The server starts only once there is a pack. */
public final class Activator implements BundleActivator {
  private final Markers markers = new Markers();
  private final ServerProxy server =
      new ServerProxy(
          new ServerNotifications(markers::show, status -> Services.packs().accept(status)),
          markers::clear);
  private final Buffers buffers =
      new Buffers(server, path -> Services.packs().contains(path) || Services.packs().isData(path));
  private final Packs packs = new Packs(server, buffers::review);
  private final IPreferenceChangeListener settings = event -> server.configure();

  @Override
  public void start(BundleContext context) {
    Services.set(server, buffers, packs);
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
}
