package dev.thrill.submission.student;

import dev.thrill.language.Language;
import dev.thrill.language.Languages;
import dev.thrill.language.Upload;
import dev.thrill.language.intake.SourceIntake;
import dev.thrill.platform.web.Refusal;
import dev.thrill.problem.Problem;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the editor opens with, unless the browser holds a draft. */
public record Editor(List<Choice> languages, String language, String source, String input) {
    private static final int LONGEST_SAMPLE_BYTES = 200;

    /** A language, and the problem's starter in it. */
    public record Choice(String id, String name, String starter) {}

    /** The starter in the first language. */
    static Editor fresh(Problem problem) {
        List<Choice> choices = Languages.all().stream()
                .map(language -> new Choice(
                        language.id(),
                        language.displayName(),
                        problem.starters().getOrDefault(language.id(), "")))
                .toList();
        return new Editor(choices, choices.get(0).id(), choices.get(0).starter(), sample(problem));
    }

    Editor holding(String otherLanguage, String otherSource) {
        return new Editor(languages, otherLanguage, otherSource, input);
    }

    Editor startingIn(String otherLanguage) {
        return languages.stream()
                .filter(choice -> choice.id().equals(otherLanguage))
                .findFirst()
                .map(choice -> holding(choice.id(), choice.starter()))
                .orElse(this);
    }

    /** The editor's text as a file. A form sends every line end as CRLF, which the student never typed. */
    static Upload upload(@Nullable String languageId, @Nullable String source) {
        Language language = Languages.byId(String.valueOf(languageId))
                .orElseThrow(() -> Refusal.badRequest("Choose one of the languages in the list."));
        if (source == null || source.isBlank()) {
            throw Refusal.badRequest("The editor is empty. Write a program, or upload a file.");
        }
        return new Upload(
                "Main" + language.extension(), source.replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8));
    }

    public int uploadLimit() {
        return SourceIntake.MAX_UPLOAD_BYTES;
    }

    /** The last short public case, since the first ones are usually the degenerate ones. */
    private static String sample(Problem problem) {
        return problem.cases().stream()
                .filter(sample -> !sample.secret() && sample.input().toFile().length() <= LONGEST_SAMPLE_BYTES)
                .reduce((earlier, later) -> later)
                .map(sample -> TextFiles.read(sample.input()))
                .orElse("");
    }
}
