package org.ranok;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * Lists the signatures and the options of a released jar, which later versions must keep. At a
 * release, run this from the root of the checkout:
 *
 * <pre>java -cp RELEASE/ranok.jar src/test/java/org/ranok/ReleaseLists.java</pre>
 */
public final class ReleaseLists {
  private ReleaseLists() {}

  public static void main(String[] arguments) throws Exception {
    Path jar = Path.of(Model.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (FileSystem entries = FileSystems.newFileSystem(jar)) {
      Files.write(Path.of("src/test/resources/released-api.txt"), signatures(entries.getPath("/")));
    }
    Files.write(Path.of("src/test/resources/released-options.txt"), options());
  }

  /** Returns the public signatures of the package org.ranok, whose classes lie below this root. */
  static List<String> signatures(Path root) throws IOException, ClassNotFoundException {
    List<String> signatures = new ArrayList<>();
    try (Stream<Path> files = Files.list(root.resolve("org/ranok"))) {
      for (String name : files.map(file -> file.getFileName().toString()).toList()) {
        if (name.matches("[A-Z]\\w*\\.class")) {
          add(Class.forName("org.ranok." + name.replace(".class", "")), signatures);
        }
      }
    }
    return signatures.stream().sorted().toList();
  }

  private static void add(Class<?> type, List<String> signatures) {
    if (Modifier.isPublic(type.getModifiers())) {
      signatures.add(type.toGenericString() + " extends " + type.getGenericSuperclass());
      Stream.of(
              Arrays.stream(type.getGenericInterfaces())
                  .map(each -> type.toGenericString() + " implements " + each.getTypeName()),
              Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
              Arrays.stream(type.getFields()).map(Field::toGenericString),
              Arrays.stream(type.getMethods())
                  .filter(method -> method.getDeclaringClass() == type)
                  .map(Method::toGenericString))
          .flatMap(members -> members)
          .forEach(signatures::add);
      Arrays.stream(type.getDeclaredClasses()).forEach(inner -> add(inner, signatures));
    }
  }

  /** Returns a line for each command, with its name and those of its options. */
  private static List<String> options() throws ReflectiveOperationException {
    Method describe = Class.forName("org.ranok.frontend.cli.Usage").getDeclaredMethod("describe");
    describe.setAccessible(true);
    return ((CommandLine) describe.invoke(null))
        .getSubcommands().values().stream()
            .map(CommandLine::getCommandSpec)
            .map(
                each ->
                    each.name() + " " + String.join(" ", new TreeSet<>(each.optionsMap().keySet())))
            .sorted()
            .toList();
  }
}
