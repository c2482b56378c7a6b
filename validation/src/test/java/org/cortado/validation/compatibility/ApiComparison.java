package org.cortado.validation.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles {@linkplain ApiStubs stubs} and has japicmp compare them with the class path. */
final class ApiComparison {
  private ApiComparison() {}

  /**
   * Returns japicmp's report on the classes that would break a program written for the stubs,
   * whether it is recompiled or not. The report is empty if there are none.
   */
  static String incompatibilities(String stubs) throws IOException {
    return incompatibilities(compile(stubs), classPath());
  }

  /** Throws unless the stubs and the class path are compatible in both directions. */
  static void requireFaithful(String stubs) throws IOException {
    JApiCmpArchive copy = compile(stubs);
    JApiCmpArchive original = classPath();
    String report = incompatibilities(copy, original) + incompatibilities(original, copy);
    if (!report.isEmpty()) {
      throw new IllegalStateException("ApiStubs cannot copy these signatures:\n" + report);
    }
  }

  private static String incompatibilities(JApiCmpArchive before, JApiCmpArchive after) {
    Options options = Options.newDefault();
    options.setAccessModifier(AccessModifier.PROTECTED);

    options.setNoAnnotations(true);
    List<JApiClass> broken =
        new ArrayList<>(
            new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
                .compare(before, after));
    // Until it is filtered, the comparison also holds package-private members.
    new OutputFilter(options).filter(broken);
    broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    if (broken.isEmpty()) {
      return "";
    }
    options.setOutputOnlyModifications(true);
    // The first line would name two jars, which exist only in memory.
    return new StdoutOutputGenerator(options, broken)
        .generate()
        .replaceFirst("^Comparing.*\\R", "");
  }

  private static JApiCmpArchive classPath() throws IOException {
    Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
    for (String name : ApiStubs.PACKAGES) {
      for (Class<?> type : ApiStubs.classesOf(name)) {
        try (InputStream in = type.getResourceAsStream("/" + fileName(type.getName()))) {
          in.transferTo(add(type.getName(), classes));
        }
      }
    }
    return jar("current", classes);
  }

  private static JApiCmpArchive compile(String stubs) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<Source> sources = new ArrayList<>();
    for (String unit : stubs.split("(?m)^(?=package )")) {
      sources.add(new Source(sources.size(), unit));
    }
    Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      // With a class path, a type that the stubs lack would be taken from the current code.
      files.setLocation(StandardLocation.CLASS_PATH, List.of());
      StringWriter errors = new StringWriter();
      List<String> options = List.of("--release", "17", "-proc:none");
      if (!compiler
          .getTask(errors, inMemory(files, classes), null, options, null, sources)
          .call()) {
        throw new IllegalStateException("the stubs do not compile:\n" + errors);
      }
    }
    for (String name : ApiStubs.PACKAGES) {
      if (classes.keySet().stream().noneMatch(file -> file.startsWith(name.replace('.', '/')))) {
        throw new IllegalStateException("the stubs have no class of " + name);
      }
    }
    return jar("stubs", classes);
  }

  /** The stubs of one package, in which any number of classes may be public. */
  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(int number, String text) {
      super(URI.create("string:///stubs" + number + ".java"), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }

  private static JavaFileManager inMemory(
      JavaFileManager files, Map<String, ByteArrayOutputStream> classes) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:///" + fileName(name)), kind) {
          @Override
          public OutputStream openOutputStream() {
            return add(name, classes);
          }
        };
      }
    };
  }

  private static OutputStream add(String className, Map<String, ByteArrayOutputStream> classes) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    classes.put(fileName(className), bytes);
    return bytes;
  }

  private static String fileName(String className) {
    return className.replace('.', '/') + ".class";
  }

  private static JApiCmpArchive jar(String name, Map<String, ByteArrayOutputStream> classes)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes)) {
      for (Map.Entry<String, ByteArrayOutputStream> file : classes.entrySet()) {
        jar.putNextEntry(new JarEntry(file.getKey()));
        file.getValue().writeTo(jar);
      }
    }
    return new JApiCmpArchive(bytes.toByteArray(), name, name);
  }
}
