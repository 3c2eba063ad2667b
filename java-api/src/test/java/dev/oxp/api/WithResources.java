package dev.oxp.api;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/** A resource set for each test. */
abstract class WithResources extends WithPacks {
  static final Injector INJECTOR = new OxpStandaloneSetup().createInjectorAndDoEMFRegistration();

  ResourceSet set = INJECTOR.getInstance(XtextResourceSet.class);

  static URI uri(Path file) {
    return URI.createFileURI(file.toString());
  }

  Resource load(Path file) {
    return set.getResource(uri(file), true);
  }

  static List<Issue> issues(Resource resource) {
    return INJECTOR
        .getInstance(IResourceValidator.class)
        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
  }

  static List<String> rules(Resource resource) {
    return issues(resource).stream().map(Issue::getCode).toList();
  }

  static String mission(String name, String after) {
    return """
    mission %s {
      galaxy: first destination: Leesti expiry: never description: "A job" worldScript: Tug
      offer: { after: [%s] }
    }
    """
        .formatted(name, after);
  }
}
