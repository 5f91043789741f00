package org.ranok;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every signature that has been released, as listed in released-api.txt, still stands. */
class ReleasedApiTest {
  @Test
  void noReleasedSignatureHasChanged() throws IOException, ClassNotFoundException {
    List<String> released = Files.readAllLines(Path.of("src/test/resources/released-api.txt"));
    assertThat(released).isNotEmpty();
    assertThat(signatures()).containsAll(released);
  }

  @Test
  void noSignatureShowsAnInternalType() throws IOException, ClassNotFoundException {
    assertThat(signatures()).noneMatch(Pattern.compile("org\\.ranok\\.[a-z]").asPredicate());
  }

  /** Prints the list for a release. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    signatures().forEach(System.out::println);
  }

  private static List<String> signatures() throws IOException, ClassNotFoundException {
    List<String> signatures = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/main/java/org/ranok"))) {
      for (Path file :
          files
              .filter(each -> each.getFileName().toString().matches("[A-Z]\\w*\\.java"))
              .toList()) {
        add(
            Class.forName("org.ranok." + file.getFileName().toString().replace(".java", "")),
            signatures);
      }
    }
    return signatures.stream().sorted().toList();
  }

  private static void add(Class<?> type, List<String> signatures) {
    if (Modifier.isPublic(type.getModifiers())) {
      signatures.add(type.toGenericString() + " extends " + type.getGenericSuperclass());
      Stream.of(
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
}
