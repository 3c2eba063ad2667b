package dev.oxp.validators.rule;

import com.google.common.base.CaseFormat;

/** Finds one kind of fault. It is named after its class, and documented by its {@link RulePage}. */
public interface Rule {
  /** Called once for each script that is reported on, after {@link #checkFile}. */
  default void checkScript(ScriptCheck script) {}

  /** Called once for each plist and script that is reported on. */
  default void checkFile(FileCheck file) {}

  /** Called once for each pack that is reported on. */
  default void checkPack(PackCheck pack) {}

  /** Whether it only guesses, so that it gives way where another rule reports the same text. */
  default boolean isFallback() {
    return false;
  }

  default String name() {
    return CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_HYPHEN, getClass().getSimpleName());
  }
}
