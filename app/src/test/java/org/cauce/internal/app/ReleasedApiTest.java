package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the public API against the signatures that were released. */
class ReleasedApiTest {
    private static final Set<String> RELEASED = Set.copyOf(read());

    private static List<String> read() {
        try {
            return Files.readAllLines(Path.of("src/test/resources/released-api.txt"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void everyReleasedSignatureIsStillThere() throws IOException {
        List<String> present = publicTypes()
                .flatMap(ReleasedApiTest::signatures)
                .sorted()
                .distinct()
                .toList();
        Files.write(Path.of("target/api.txt"), present);

        assertThat(RELEASED)
                .hasSizeGreaterThan(500)
                .filteredOn(Predicate.not(Set.copyOf(present)::contains))
                .isEmpty();
    }

    @Test
    void noReleasedInterfaceAsksMoreOfAPlugIn() {
        assertThat(publicTypes()
                        .filter(type -> type.isInterface()
                                && !type.isSealed()
                                && !type.isAnnotation()
                                && RELEASED.contains(type.getName()))
                        .flatMap(type -> Arrays.stream(type.getMethods())
                                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                                .map(method -> signature(type, method))))
                .isNotEmpty()
                .isSubsetOf(RELEASED);
    }

    private static Stream<Class<?>> publicTypes() {
        return new ClassFileImporter()
                .importPackages("org.cauce.hydraulics", "org.cauce.platform").stream()
                        .filter(type -> !type.getPackageName().contains("internal"))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(ReleasedApiTest::isReachable);
    }

    private static boolean isReachable(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isReachable(type.getEnclosingClass()));
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.getName()),
                        Arrays.stream(type.getConstructors()).map(Constructor::toString),
                        Arrays.stream(type.getFields())
                                .map(field -> type.getName() + "." + field.getName() + " "
                                        + field.getType().getTypeName()),
                        Arrays.stream(type.getMethods())
                                .filter(method ->
                                        method.getDeclaringClass().getName().startsWith("org.cauce")
                                                && !Set.of("equals", "hashCode", "toString")
                                                        .contains(method.getName()))
                                .map(method -> signature(type, method)))
                .flatMap(lines -> lines);
    }

    private static String signature(Class<?> type, Method method) {
        return type.getName()
                + (Modifier.isStatic(method.getModifiers()) ? "." : "#")
                + method.getName()
                + Arrays.stream(method.getParameterTypes())
                        .map(Class::getTypeName)
                        .collect(Collectors.joining(",", "(", ") "))
                + method.getReturnType().getTypeName();
    }
}
