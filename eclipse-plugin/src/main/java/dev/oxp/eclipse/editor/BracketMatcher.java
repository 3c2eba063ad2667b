package dev.oxp.eclipse.editor;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Finds a bracket's partner, past those in strings and comments. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
  public BracketMatcher() {
    super("{}()[]".toCharArray(), LexicalRegions.PARTITIONING, true);
  }
}
