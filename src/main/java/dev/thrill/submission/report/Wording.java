package dev.thrill.submission.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.language.Language;
import dev.thrill.language.Languages;
import dev.thrill.language.text.Listing;
import dev.thrill.platform.web.Redirect;
import dev.thrill.scaling.HumanUnits;
import io.quarkus.qute.TemplateExtension;
import java.util.List;
import java.util.Locale;

/** How templates write values, as in {@code {forecast.seconds.asTime}}. */
@TemplateExtension
final class Wording {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final long MILLION = 1_000_000;

    private Wording() {}

    static List<String> lines(String text) {
        return text.lines().toList();
    }

    /** Whether this line of a source names the file that follows it. */
    static boolean namesFile(String line) {
        return Listing.isHeading(line);
    }

    static String asLanguage(String id) {
        return Languages.byId(id).map(Language::displayName).orElse(id);
    }

    static String asEditorMode(String id) {
        return Languages.byId(id)
                .map(language -> language.notation().editorMode())
                .orElse("text");
    }

    static String asTime(Number seconds) {
        return HumanUnits.time(seconds.doubleValue());
    }

    static String asBytes(Number bytes) {
        return HumanUnits.bytes(bytes.doubleValue());
    }

    /** "24.7×" while the digits matter, then "3.1 million×". */
    static String asRatio(Number ratio) {
        double value = ratio.doubleValue();
        return (value < 100 ? HumanUnits.rounded(value, 3) : HumanUnits.large(value)) + "×";
    }

    /** A ratio of forecasts, which has no third figure. */
    static String asRoughRatio(Number ratio) {
        return asLarge(ratio) + "×";
    }

    static String asLarge(Number amount) {
        return HumanUnits.large(amount.doubleValue());
    }

    static List<FormulaPart> asFormula(String complexity) {
        return FormulaPart.of(complexity);
    }

    static String asQuery(String text) {
        return Redirect.encode(text);
    }

    static String asDecimal(Number value) {
        return String.format(Locale.ROOT, "%.2f", value.doubleValue());
    }

    static String asShare(Number part) {
        return HumanUnits.share(part.doubleValue());
    }

    /** Every second piece stood between backticks. */
    static List<String> aroundCode(String sentence) {
        return List.of(sentence.split("`", -1));
    }

    static String asPercent(Number share) {
        return Math.round(share.doubleValue() * 100) + "%";
    }

    /** Large round sizes as the paper writes them, such as 2·10⁸, and others in full. */
    static String asSize(Number size) {
        String digits = Long.toString(size.longValue());
        if (size.longValue() < MILLION || !digits.matches("[1-9]0+")) {
            return HumanUnits.count(size.longValue());
        }
        return (digits.startsWith("1") ? "10" : digits.charAt(0) + "·10") + HumanUnits.superscript(digits.length() - 1);
    }

    static double shareOf(Number part, Number whole) {
        return whole.doubleValue() == 0 ? 0 : part.doubleValue() / whole.doubleValue();
    }

    /** For a data attribute, where the template escapes it like any other text. */
    static String asJson(Record value) throws JsonProcessingException {
        return JSON.writeValueAsString(value);
    }
}
