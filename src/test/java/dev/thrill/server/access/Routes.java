package dev.thrill.server.access;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every JAX-RS route in the product, found in its compiled classes. */
final class Routes {
    record Route(String verb, String path, Method method) {
        boolean isApi() {
            return path.startsWith("/api/");
        }

        boolean isRead() {
            return verb.equals("GET");
        }

        List<String> consumes() {
            return Stream.of(
                            method.getAnnotation(Consumes.class),
                            method.getDeclaringClass().getAnnotation(Consumes.class))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(types -> List.of(types.value()))
                    .orElse(List.of());
        }

        @Override
        public String toString() {
            return verb + " " + path;
        }
    }

    private static final Path CLASSES = Path.of("target/classes");

    private Routes() {}

    static List<Route> all() {
        try (Stream<Path> files = Files.walk(CLASSES.resolve("dev/thrill"))) {
            return files.filter(Routes::mentionsJaxRs)
                    .map(Routes::load)
                    .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                    .flatMap(method -> verb(method).map(verb -> new Route(verb, path(method), method)).stream())
                    .sorted(Comparator.comparing(Route::path).thenComparing(Route::verb))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static boolean mentionsJaxRs(Path file) {
        try {
            return file.toString().endsWith(".class")
                    && Files.readString(file, StandardCharsets.ISO_8859_1).contains("jakarta/ws/rs/Path");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Class<?> load(Path file) {
        String name = CLASSES.relativize(file)
                .toString()
                .replaceFirst("\\.class$", "")
                .replace('/', '.');
        try {
            return Class.forName(name, false, Routes.class.getClassLoader());
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException(missing);
        }
    }

    private static Optional<String> verb(Method method) {
        return Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(HttpMethod::value)
                .findFirst();
    }

    private static String path(Method method) {
        return Stream.of(method.getDeclaringClass(), method)
                .map(element -> element.getAnnotation(jakarta.ws.rs.Path.class))
                .filter(Objects::nonNull)
                .map(jakarta.ws.rs.Path::value)
                .collect(Collectors.joining("/", "/", ""))
                .replaceAll("/+", "/");
    }
}
