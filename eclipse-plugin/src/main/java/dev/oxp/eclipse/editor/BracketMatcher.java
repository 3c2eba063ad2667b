package dev.oxp.eclipse.editor;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Finds the matching bracket, ignoring those in strings and comments. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
  public BracketMatcher() {
    super("{}()[]".toCharArray(), LexicalRegions.PARTITIONING, true);
  }
}
