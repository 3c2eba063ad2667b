package dev.oxp.eclipse.platform;

import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/** The plug-in's identifier, log and folder. */
public final class Plugin {
  public static final String ID = "dev.oxp.eclipse";

  private Plugin() {}

  public static ILog log() {
    return ILog.of(Plugin.class);
  }

  /** A folder for the plug-in's own files. */
  public static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Plugin.class)).toPath();
  }
}
