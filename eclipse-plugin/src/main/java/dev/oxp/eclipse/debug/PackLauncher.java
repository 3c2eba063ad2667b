package dev.oxp.eclipse.debug;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;

/** Starts {@code oxp dap} for a launch configuration. */
public final class PackLauncher extends LaunchConfigurationDelegate {
  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration stored, String mode, IProgressMonitor monitor) {
    return false;
  }

  @Override
  public void launch(
      ILaunchConfiguration stored, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    LaunchSettings settings = LaunchSettings.of(stored);
    Optional<String> fault = settings.fault();
    if (fault.isPresent()) {
      throw new CoreException(Status.error(fault.get()));
    }
    launch.setSourceLocator(
        frame -> frame instanceof PackFrame ours ? ours.file().orElse(null) : null);
    try {
      PackTarget target = new PackTarget(launch, stored.getName());
      launch.addDebugTarget(target);
      target.start(settings);
    } catch (IOException failure) {
      throw new CoreException(Status.error("The oxp command could not run.", failure));
    }
  }
}
