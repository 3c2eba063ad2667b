package dev.oxp.cli.released;

import static java.util.stream.Collectors.joining;

import com.google.common.reflect.TypeToken;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.oxp.dsl.model.EntryOperations;
import dev.oxp.dsl.model.PlistPackage;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;

/**
 * Lists the signatures of the public Java classes. A change that would stop a user's code from
 * compiling or linking takes a line away, and any other change only adds lines.
 */
final class JavaInventory {
  private static final List<String> PACKAGES = List.of("dev.oxp.galaxy", "dev.oxp.api");

  private JavaInventory() {}

  static List<Class<?>> publicClasses() {
    return Stream.concat(inPackages(), ofTheModel()).toList();
  }

  /** Of the hand-written interfaces that the model's extend, only that of an entry is public. */
  private static Stream<Class<?>> ofTheModel() {
    return PlistPackage.eINSTANCE.getEClassifiers().stream()
        .<Class<?>>map(EClassifier::getInstanceClass)
        .filter(type -> EObject.class.isAssignableFrom(type) || type.equals(EntryOperations.class));
  }

  /** A class that was compiled with the tests is left out. */
  private static Stream<Class<?>> inPackages() {
    return new ClassFileImporter()
        .importPackages(PACKAGES).stream()
            .<Class<?>>map(JavaClass::reflect)
            .filter(
                type ->
                    isVisible(type) && !locationOf(type).equals(locationOf(JavaInventory.class)));
  }

  private static String locationOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation().toString();
  }

  static List<String> signatures(Collection<Class<?>> classes) {
    List<String> lines = new ArrayList<>();
    for (Class<?> type : classes) {
      facts(type, classes).forEach(fact -> lines.add(type.getName() + ": " + fact));
    }
    return lines;
  }

  private static List<String> facts(Class<?> type, Collection<Class<?>> all) {
    List<String> facts = new ArrayList<>();
    facts.add((type.isInterface() ? "interface" : "class") + typeParameters(type));
    for (TypeToken<?> parent : TypeToken.of(type).getTypes()) {
      Class<?> raw = parent.getRawType();
      boolean isPublic = !raw.getName().startsWith("dev.oxp.") || all.contains(raw);
      if (isPublic && !raw.equals(type) && !raw.equals(Object.class)) {
        facts.add("is a " + parent);
      }
    }
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field)) {
        facts.add(field.toGenericString().replace(type.getName() + ".", ""));
      }
    }
    Stream.<Executable>concat(
            Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
        .filter(JavaInventory::isVisible)
        .map(Executable::toGenericString)
        .map(text -> text.replace(" " + type.getName() + ".", " "))
        .map(text -> text.replaceAll("\\b(final|synchronized|abstract|default) ", ""))
        .forEach(facts::add);
    if (isOpen(type)) {
      facts.add("can be extended, by implementing [" + abstractMethods(type) + "]");
    }
    return facts;
  }

  private static String typeParameters(Class<?> type) {
    return type.getTypeParameters().length == 0 ? "" : Arrays.toString(type.getTypeParameters());
  }

  /** The model's interfaces are for EMF alone to implement. */
  private static boolean isOpen(Class<?> type) {
    return !type.getPackage().equals(PlistPackage.class.getPackage())
        && !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors()).anyMatch(JavaInventory::isVisible));
  }

  private static String abstractMethods(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(Method::getName)
        .sorted()
        .collect(joining(", "));
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && !member.isSynthetic();
  }
}
