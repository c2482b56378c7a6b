package org.cortado.validation.compatibility;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Prints the public packages on the class path as Java source without bodies. Such stubs stand in
 * for the jars of a release: they are text, and compile to classes with the same signatures.
 */
final class ApiStubs {
  static final List<String> PACKAGES =
      List.of("org.cortado.api", "org.cortado.lhe", "org.cortado.pdf");

  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int DECLARED = VISIBLE | Modifier.STATIC | Modifier.FINAL;

  private ApiStubs() {}

  /** Writes the stubs to the file that the argument names, if they are a faithful copy. */
  public static void main(String[] args) throws IOException {
    String stubs = ofClassPath();
    ApiComparison.requireFaithful(stubs);
    Files.writeString(Path.of(args[0]), stubs);
  }

  static String ofClassPath() throws IOException {
    StringBuilder text =
        new StringBuilder("// Written by validation/release/record and held by ReleasedApiTest.\n");
    for (String name : PACKAGES) {
      text.append("\npackage ").append(name).append(";\n");
      for (Class<?> type : classesOf(name)) {
        if (type.getEnclosingClass() == null && isVisible(type.getModifiers())) {
          String source = String.join("\n", declaration(type));
          text.append('\n').append(withShortNames(source, name)).append('\n');
        }
      }
    }
    return text.toString();
  }

  /** All classes of a package on the class path, the nested and hidden ones too. */
  static List<Class<?>> classesOf(String name) throws IOException {
    List<Class<?>> classes = new ArrayList<>();
    try (JavaFileManager files =
        ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, null, null)) {
      for (JavaFileObject file :
          files.list(StandardLocation.CLASS_PATH, name, Set.of(JavaFileObject.Kind.CLASS), false)) {
        String binaryName = files.inferBinaryName(StandardLocation.CLASS_PATH, file);
        classes.add(Class.forName(binaryName, false, ApiStubs.class.getClassLoader()));
      }
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
    if (classes.isEmpty()) {
      throw new IllegalStateException("the class path has no class of " + name);
    }
    classes.sort(Comparator.comparing(Class::getName));
    return classes;
  }

  private static String withShortNames(String source, String ownPackage) {
    return source.replace('$', '.').replaceAll("(java\\.lang|" + ownPackage + ")\\.(?=[A-Z])", "");
  }

  private static List<String> declaration(Class<?> type) {
    List<String> members = new ArrayList<>();
    if (type.isEnum()) {
      members.add(
          Arrays.stream(type.getEnumConstants())
              .map(constant -> ((Enum<?>) constant).name())
              .collect(joining(", ", "", ";")));
    }
    Arrays.stream(type.getDeclaredFields())
        .filter(field -> isVisible(field.getModifiers()) && !field.isEnumConstant())
        .map(ApiStubs::declaration)
        .sorted()
        .forEach(members::add);
    members.addAll(constructors(type));
    Arrays.stream(type.getDeclaredMethods())
        .filter(method -> isVisible(method.getModifiers()) && !isImplicit(method))
        .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
        .map(ApiStubs::declaration)
        .forEach(members::add);
    Arrays.stream(type.getDeclaredClasses())
        .filter(nested -> isVisible(nested.getModifiers()))
        .sorted(Comparator.comparing(Class::getName))
        .forEach(nested -> members.addAll(declaration(nested)));

    List<String> lines = new ArrayList<>(List.of(heading(type) + " {"));
    members.forEach(member -> lines.add("  " + member));
    lines.add("}");
    return lines;
  }

  private static String heading(Class<?> type) {
    String name = type.getSimpleName() + typeParameters(type.getTypeParameters());
    String access = Modifier.toString(type.getModifiers() & VISIBLE);
    if (type.isInterface()) {
      return access + " interface " + name + list(" extends ", type.getGenericInterfaces());
    }
    String interfaces = list(" implements ", type.getGenericInterfaces());
    if (type.isEnum()) {
      return access + " enum " + name + interfaces;
    }
    if (type.isRecord()) {
      String components =
          Arrays.stream(type.getRecordComponents())
              .map(
                  component -> component.getGenericType().getTypeName() + " " + component.getName())
              .collect(joining(", ", "(", ")"));
      return access + " record " + name + components + interfaces;
    }
    String parent =
        type.getSuperclass() == Object.class ? "" : list(" extends ", type.getGenericSuperclass());
    return Modifier.toString(type.getModifiers()) + " class " + name + parent + interfaces;
  }

  private static String declaration(Field field) {
    return "%s %s %s = %s;"
        .formatted(
            Modifier.toString(field.getModifiers()),
            field.getGenericType().getTypeName(),
            field.getName(),
            value(field));
  }

  /** A constant keeps its value, since the compiler copies that into users' classes. */
  private static String value(Field field) {
    int constant = Modifier.STATIC | Modifier.FINAL;
    Class<?> type = field.getType();
    if ((field.getModifiers() & constant) != constant) {
      return zero(type);
    }
    try {
      if (type == String.class) {
        return "\"" + field.get(null) + "\"";
      }
      return type.isPrimitive() ? field.get(null) + (type == long.class ? "L" : "") : "null";
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<String> constructors(Class<?> type) {
    List<String> lines = new ArrayList<>();
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())
          && !(type.isRecord()
              && Arrays.equals(constructor.getParameterTypes(), components(type)))) {
        String access = Modifier.toString(constructor.getModifiers() & VISIBLE);
        lines.add(access + " " + type.getSimpleName() + parameters(constructor) + delegation(type));
      }
    }
    if (lines.isEmpty() && !type.isInterface() && !type.isEnum() && !type.isRecord()) {
      // Without any constructor the stub would get a public one.
      lines.add("private " + type.getSimpleName() + "()" + delegation(type));
    }
    return lines.stream().sorted().toList();
  }

  /** The body of a constructor: the call of another one that Java demands, if it does. */
  private static String delegation(Class<?> type) {
    Class<?>[] arguments =
        type.isRecord()
            ? components(type)
            : Arrays.stream(type.getSuperclass().getDeclaredConstructors())
                .filter(constructor -> isVisible(constructor.getModifiers()))
                .min(
                    Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
                        .thenComparing(Constructor::toString))
                .orElseThrow()
                .getParameterTypes();
    String call = Arrays.stream(arguments).map(ApiStubs::zero).collect(joining(", ", "(", ")"));
    return arguments.length == 0
        ? " {}"
        : " { " + (type.isRecord() ? "this" : "super") + call + "; }";
  }

  private static Class<?>[] components(Class<?> record) {
    return Arrays.stream(record.getRecordComponents())
        .map(RecordComponent::getType)
        .toArray(Class<?>[]::new);
  }

  private static String zero(Class<?> type) {
    return type == boolean.class
        ? "false"
        : "(" + type.getTypeName() + ") " + (type.isPrimitive() ? "0" : "null");
  }

  private static String declaration(Method method) {
    boolean isAbstract = Modifier.isAbstract(method.getModifiers());
    return Stream.of(
                Modifier.toString(method.getModifiers() & (DECLARED | Modifier.ABSTRACT)),
                method.isDefault() ? "default" : "",
                typeParameters(method.getTypeParameters()),
                method.getGenericReturnType().getTypeName(),
                method.getName() + parameters(method))
            .filter(part -> !part.isEmpty())
            .collect(joining(" "))
        + (isAbstract ? ";" : " { throw null; }");
  }

  /** Whether the compiler adds the method to the stub by itself. */
  private static boolean isImplicit(Method method) {
    Class<?> owner = method.getDeclaringClass();
    Stream<String> implicit = Stream.empty();
    if (owner.isEnum()) {
      implicit = Stream.of("values", "valueOf");
    } else if (owner.isRecord()) {
      if (Modifier.isFinal(method.getModifiers())) {
        implicit = Stream.of("equals", "hashCode", "toString");
      } else if (method.getParameterCount() == 0) {
        implicit = Arrays.stream(owner.getRecordComponents()).map(RecordComponent::getName);
      }
    }
    return method.isSynthetic() || implicit.anyMatch(method.getName()::equals);
  }

  private static String parameters(Executable executable) {
    Type[] types = executable.getGenericParameterTypes();
    String list =
        IntStream.range(0, types.length)
            .mapToObj(i -> types[i].getTypeName() + " p" + i)
            .collect(joining(", ", "(", ")"));
    return (executable.isVarArgs() ? list.replaceFirst("\\[]( p\\d+\\))$", "...$1") : list)
        + list(" throws ", executable.getGenericExceptionTypes());
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(
                variable ->
                    Arrays.stream(variable.getBounds())
                        .map(Type::getTypeName)
                        .collect(joining(" & ", variable.getName() + " extends ", "")))
            .collect(joining(", ", "<", ">"));
  }

  private static String list(String keyword, Type... types) {
    return types.length == 0
        ? ""
        : Arrays.stream(types).map(Type::getTypeName).collect(joining(", ", keyword, ""));
  }

  private static boolean isVisible(int modifiers) {
    return (modifiers & VISIBLE) != 0;
  }
}
