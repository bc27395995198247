package dev.thrill.problem;

import dev.thrill.problem.Criterion.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the entries of {@code problem.yaml} that say what a step asks, such as {@code {grows: n log n}}. */
final class CriterionEntries {
    private static final String MOSTLY = "mostly ";

    private final Map<String, Probe> probes;
    private final List<Step> lowerSteps;

    CriterionEntries(Map<String, Probe> probes, List<Step> lowerSteps) {
        this.probes = probes;
        this.lowerSteps = lowerSteps;
    }

    Criterion criterion(Entry entry) {
        entry.withKeys("grows", "not", "measure", "probe", "atMost", "doubt", "otherwise", "or");
        Entry named = entry.get("probe");
        Probe probe = named.isPresent() ? probes.get(named.text(64)) : null;
        named.expect(
                probe != null || !named.isPresent(),
                "there is no probe called '" + named.textIfAny(64) + "' under probes");
        String otherwise = entry.get("otherwise").textIfAny(500);
        Criterion or = entry.get("or").isPresent() ? criterion(entry.get("or")) : null;
        return entry.get("grows").isPresent()
                ? growing(entry, probe, otherwise, or)
                : limited(entry, probe, otherwise, or);
    }

    private Criterion growing(Entry entry, @Nullable Probe probe, String otherwise, @Nullable Criterion or) {
        for (String key : List.of("measure", "atMost", "doubt")) {
            entry.get(key).expect(!entry.get(key).isPresent(), "'" + key + "' does not go with grows");
        }
        String variable = probe == null ? InputSpec.SIZE : probe.variable();
        String text = entry.get("grows").text(60);
        boolean mostly = text.startsWith(MOSTLY);
        Growth grows = growth(entry, "grows", text.substring(mostly ? MOSTLY.length() : 0), variable);
        Entry not = entry.get("not");
        Growth refused = not.isPresent()
                ? growth(entry, "not", not.text(60), variable)
                : lowerSteps.stream()
                        .map(Step::growth)
                        .filter(lower -> lower.outgrows(grows) && variable.equals(InputSpec.SIZE))
                        .reduce((first, second) -> first.outgrows(second) ? second : first)
                        .orElse(new Growth(grows.power() + 1, grows.logs()));
        not.must(refused.outgrows(grows) || !entry.isSound(), "grow faster than " + grows.text(variable));
        return Criterion.growing(
                new Bound(grows, refused, variable), probe == null ? null : probe.name(), mostly, otherwise, or);
    }

    private static Growth growth(Entry criterion, String key, String text, String variable) {
        Optional<Growth> growth = Growth.parse(text, variable);
        // Without its probe, the variable is not known.
        criterion
                .get(key)
                .expect(
                        growth.isPresent() || !criterion.get("probe").isSound(),
                        "'" + text + "' is not a growth in " + variable + ", such as " + new Growth(1, 1).text(variable)
                                + ", " + variable + "^1.5 or constant");
        return growth.orElse(new Growth(0, 0));
    }

    private static Criterion limited(Entry entry, @Nullable Probe probe, String otherwise, @Nullable Criterion or) {
        entry.expect(entry.get("measure").isPresent(), "a criterion needs grows or measure");
        entry.get("not").expect(!entry.get("not").isPresent(), "'not' goes only with grows");
        Measure measure = measure(entry.get("measure"));
        if (probe != null) {
            Entry named = entry.get("probe");
            named.expect(measure != Measure.BUSIEST_THREAD, "busiest-thread is measured on the sweep, not on a probe");
            named.expect(
                    measure != Measure.WORK_BEYOND_LINEAR || probe.points().size() >= 3,
                    "work-beyond-linear needs a probe with three sizes");
        }
        Entry doubt = entry.get("doubt");
        double margin = doubt.isPresent() ? doubt.number() : 0;
        doubt.must(margin >= 0, "not be below 0");
        return new Criterion(
                measure,
                probe == null ? null : probe.name(),
                entry.get("atMost").number(),
                margin,
                otherwise,
                or);
    }

    private static Measure measure(Entry entry) {
        List<Measure> known = Arrays.stream(Measure.values())
                .filter(measure -> !measure.isBySite())
                .toList();
        List<String> ids = known.stream().map(Measure::id).toList();
        int at = ids.indexOf(entry.text(64));
        return entry.must(at >= 0, "be one of " + String.join(", ", ids)) ? known.get(at) : Measure.WORK;
    }
}
