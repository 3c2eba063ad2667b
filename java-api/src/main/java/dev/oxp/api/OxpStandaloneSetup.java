package dev.oxp.api;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.name.Names;
import com.google.inject.util.Modules;
import dev.oxp.dsl.openstep.PlistRuntimeModule;
import dev.oxp.dsl.openstep.PlistStandaloneSetup;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.Constants;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.parsetree.reconstr.IParseTreeConstructor;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.IResourceValidator;

/** Lets any EMF resource set load plists and mission files. docs/java-api.md has an example. */
public final class OxpStandaloneSetup implements ISetup {
  /** EMF minds the case of an extension, and the game on Windows does not. */
  private static final List<String> EXTENSIONS =
      List.of("plist", "mission", "PLIST", "MISSION", "Plist", "Mission");

  public static void doSetup() {
    new OxpStandaloneSetup().createInjectorAndDoEMFRegistration();
  }

  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    Injector injector = new GrammarSetup().createInjectorAndDoEMFRegistration();
    for (String extension : EXTENSIONS) {
      Resource.Factory.Registry.INSTANCE
          .getExtensionToFactoryMap()
          .put(extension, injector.getInstance(IResourceFactory.class));
      IResourceServiceProvider.Registry.INSTANCE
          .getExtensionToFactoryMap()
          .put(extension, injector.getInstance(IResourceServiceProvider.class));
    }
    return injector;
  }

  /** The set-up that Xtext generates, with our services in place of its defaults. */
  private static final class GrammarSetup extends PlistStandaloneSetup {
    @Override
    public Injector createInjector() {
      return Guice.createInjector(
          Modules.override(new PlistRuntimeModule()).with(GrammarSetup::bindServices));
    }

    private static void bindServices(Binder binder) {
      binder.bind(XtextResource.class).to(PackResource.class);
      binder.bind(IResourceValidator.class).to(PackResourceValidator.class);
      binder.bind(IFragmentProvider.class).to(ObjectNames.class);
      binder.bind(IQualifiedNameProvider.class).to(ObjectNames.class);
      binder
          .bindConstant()
          .annotatedWith(Names.named(Constants.FILE_EXTENSIONS))
          .to(String.join(",", EXTENSIONS));
      binder
          .bind(IParseTreeConstructor.class)
          .toInstance(
              (object, out) -> {
                throw new UnsupportedOperationException("Plists and missions have no serializer.");
              });
    }
  }
}
