package dev.oxp.validators.rule;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A rule's documentation, in Markdown. The examples are packs, each file under a line such as
 * {@code //- Config/shipdata.plist}; the tests hold the rule to both.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface RulePage {
  /** The fault, in a sentence. */
  String summary();

  /** What the game does, and what to do about it. */
  String why();

  /** A pack with the fault; empty where text cannot show it. */
  String wrong() default "";

  /** The same pack, mended. */
  String right() default "";
}
