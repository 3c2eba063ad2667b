package dev.oxp.cli.released;

import static java.util.stream.Collectors.joining;

import com.google.common.reflect.TypeToken;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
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

/**
 * Lists the signatures of the public Java classes. A change that would stop a user's code from
 * compiling or linking takes a line away, and any other change only adds lines.
 */
final class JavaInventory {
  private static final List<String> PACKAGES = List.of("dev.oxp.galaxy");

  private JavaInventory() {}

  /** Those of the packages, but for any that were compiled with the tests. */
  static List<Class<?>> publicClasses() {
    return new ClassFileImporter()
        .importPackages(PACKAGES).stream()
            .<Class<?>>map(JavaClass::reflect)
            .filter(
                type ->
                    isVisible(type) && !locationOf(type).equals(locationOf(JavaInventory.class)))
            .toList();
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

  private static boolean isOpen(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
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
