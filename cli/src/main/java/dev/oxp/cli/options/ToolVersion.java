package dev.oxp.cli.options;

import java.util.Objects;

/** The version of OXP Workbench, from its jar. */
public final class ToolVersion {
  private ToolVersion() {}

  public static String get() {
    return Objects.toString(
        ToolVersion.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
