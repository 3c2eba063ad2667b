package dev.oxp.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Mission;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.jspecify.annotations.Nullable;

/**
 * Names what stands at the top of a file by its key, so that a link to it survives an edit of that
 * file. Any other object has no name, and EMF's path as its URI fragment.
 */
final class ObjectNames extends IQualifiedNameProvider.AbstractImpl implements IFragmentProvider {
  /** Of a repeated key only the last entry has the name, since the game reads only that one. */
  static Optional<EObject> find(EObject root, String name) {
    return root instanceof Dictionary top && !name.isEmpty()
        ? top.entry(name).map(e -> e.getValue() instanceof Mission mission ? mission : e)
        : Optional.empty();
  }

  static Optional<String> fragmentOf(EObject object) {
    return nameOf(object).map(name -> URLEncoder.encode(name, UTF_8).replace("+", "%20"));
  }

  private static Optional<String> nameOf(EObject object) {
    return (object instanceof Mission ? object.eContainer() : object) instanceof Entry entry
            && entry.eContainer() instanceof Dictionary top
            && top.eContainer() == null
            && find(top, entry.name()).equals(Optional.of(object))
        ? Optional.of(entry.name())
        : Optional.empty();
  }

  @Override
  public @Nullable QualifiedName getFullyQualifiedName(EObject object) {
    return nameOf(object).map(QualifiedName::create).orElse(null);
  }

  @Override
  public String getFragment(EObject object, Fallback fallback) {
    return fragmentOf(object).orElseGet(() -> fallback.getFragment(object));
  }

  @Override
  public @Nullable EObject getEObject(Resource resource, String fragment, Fallback fallback) {
    if (fragment.startsWith("/")) {
      return fallback.getEObject(fragment);
    }
    String name =
        URLDecoder.decode(
            fragment.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    return resource.getContents().stream()
        .flatMap(root -> find(root, name).stream())
        .findFirst()
        .orElse(null);
  }
}
