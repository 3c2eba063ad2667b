package dev.oxp.eclipse.editor;

import dev.oxp.eclipse.packs.Packs;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import org.eclipse.core.expressions.PropertyTester;

/** Lets conditions in plugin.xml test whether a resource or an editor's input is a pack's. */
public final class PackTester extends PropertyTester {
  @Override
  public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
    Packs packs = Services.packs();
    return EclipsePositions.pathOf(receiver)
        .filter(
            path ->
                switch (property) {
                  case "isData" -> packs.isData(path);
                  case "isEdited" -> packs.isEdited(path);
                  default ->
                      packs.isData(path) || packs.contains(path) || !packs.under(path).isEmpty();
                })
        .isPresent();
  }
}
