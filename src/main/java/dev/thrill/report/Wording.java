package dev.thrill.report;

import io.quarkus.qute.TemplateExtension;
import java.util.List;

/** How templates write values. */
@TemplateExtension
final class Wording {
    private Wording() {}

    static List<String> lines(String text) {
        return text.lines().toList();
    }
}
