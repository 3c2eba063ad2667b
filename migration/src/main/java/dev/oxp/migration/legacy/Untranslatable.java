package dev.oxp.migration.legacy;

import static java.util.Objects.requireNonNull;

/** Legacy code that JavaScript cannot say, or that has more than one reading. */
final class Untranslatable extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * @param reason a clause that can follow "since"
   */
  Untranslatable(String reason) {
    super(reason, null, false, false);
  }

  String reason() {
    return requireNonNull(getMessage());
  }
}
