package dev.thrill.language.intake;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thrill.language.RejectedUploadException;
import dev.thrill.language.Source;
import dev.thrill.language.Upload;
import java.nio.charset.StandardCharsets;

final class Uploads {
    static final String JAVA = """
            public class Primes {
                public static void main(String[] args) {
                    System.out.println(4);
                }
            }
            """;
    static final String C = "#include <stdio.h>\nint main(void) { printf(\"4\\n\"); }\n";

    private Uploads() {}

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static Source read(String name, byte[] bytes) throws RejectedUploadException {
        return SourceIntake.read(new Upload(name, bytes));
    }

    static String refusal(String name, byte[] bytes) {
        return assertThrows(RejectedUploadException.class, () -> read(name, bytes))
                .reason();
    }
}
