package dev.thrill.problem;

import static dev.thrill.problem.ProblemFile.expect;
import static dev.thrill.problem.ProblemFile.listed;
import static dev.thrill.problem.ProblemFile.required;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the two folders of a problem set into a {@link Problem}, or says what is wrong with them. */
public final class ProblemLoader {
    /** The names that a measurement or an input entry uses already. */
    private static final Set<String> RESERVED =
            Set.of("n", "input", "about", "series", "work", "cpuSeconds", "wallSeconds", "peakBytes");

    private final ProblemFolders folders;
    private final ProblemFile file;
    private final Map<String, Long> parameters;
    private final Sweep sweep;
    private final InputEntries inputs;
    private final Map<String, Probe> probes = new LinkedHashMap<>();

    private ProblemLoader(ProblemFolders folders) throws IOException {
        this.folders = folders;
        file = ProblemFile.read(folders.file(ProblemFile.NAME));
        expect(file.format() == ProblemFile.FORMAT, "this release reads 'format: " + ProblemFile.FORMAT + "'");
        parameters = requireNonNullElse(file.parameters(), Map.of());
        parameters.forEach((name, value) -> {
            expect(!RESERVED.contains(name), name + " cannot name a parameter");
            required(value, "the ordinary value of " + name);
        });
        sweep = required(file.sweep(), "sweep");
        expect(
                0 < sweep.baseline()
                        && sweep.baseline() < sweep.from()
                        && sweep.from() <= sweep.countTo() / 16
                        && sweep.countTo() <= sweep.to(),
                "the sweep needs 0 < baseline < from, and 16 × from ≤ countTo ≤ to");
        inputs = new InputEntries(required(sweep.input(), "the sweep's input"), parameters);
        requireNonNullElse(file.probes(), Map.<String, JsonNode>of())
                .forEach((name, entry) -> probes.put(name, inputs.probe(name, entry)));
        expect(!probes.containsKey("main"), "main names the sweep, so it cannot name a probe");
    }

    /** Throws {@link InvalidProblemException} when the set is at fault. */
    public static Problem load(String name, Path folder, Path references) {
        try {
            return new ProblemLoader(new ProblemFolders(folder, references)).problem(name, folder);
        } catch (IOException e) {
            throw new InvalidProblemException("The problem set " + name + " cannot be read: " + e, e);
        }
    }

    private Problem problem(String name, Path folder) throws IOException {
        List<Step> steps = new ArrayList<>();
        for (ProblemFile.StepEntry entry : listed(file.steps())) {
            steps.add(step(steps.size(), required(entry, "step " + steps.size())));
        }
        expect(steps.size() >= 2, "a ladder needs at least two steps");
        expect(file.showcase() > 0, "showcase, the largest n to forecast, is missing");
        List<PaceSetter> paceSetters = new ArrayList<>();
        for (ProblemFile.PaceSetterEntry entry : listed(file.paceSetters())) {
            String setter = required(entry.name(), "a pace-setter's name");
            expect(0 <= entry.step() && entry.step() < steps.size(), setter + " stands on no step of this ladder");
            String description = requireNonNullElse(entry.description(), "");
            paceSetters.add(new PaceSetter(setter, entry.step(), description, folders.paceSetter(setter)));
        }
        String answers = file.answers();
        return new Problem(
                name,
                required(file.title(), "title"),
                folders.digest(),
                folders.statement(),
                folder,
                List.copyOf(steps),
                List.copyOf(paceSetters),
                folders.starters(),
                file.showcase(),
                Collections.unmodifiableMap(parameters),
                folders.generator(),
                answers == null ? steps.get(steps.size() - 1).reference() : folders.paceSetter(answers),
                folders.cases(),
                listed(file.randomCases()).stream().map(inputs::single).toList(),
                sweep,
                Collections.unmodifiableMap(probes));
    }

    private Step step(int number, ProblemFile.StepEntry entry) throws IOException {
        String of = " of step " + number;
        List<Criterion> criteria = listed(entry.criteria()).stream()
                .map(criterion -> criterion(required(criterion, "a criterion" + of), of))
                .toList();
        expect(criteria.isEmpty() == (number == 0), "step 0 has no criteria and every later step has some");
        return new Step(
                number,
                required(entry.name(), "the name" + of),
                required(entry.time(), "the time" + of),
                required(entry.memory(), "the memory" + of),
                required(entry.asks(), "'asks'" + of),
                requireNonNullElse(entry.hint(), ""),
                folders.reference(number),
                required(entry.growth(), "the growth" + of),
                criteria,
                listed(entry.checks()).stream().map(inputs::single).toList());
    }

    private Criterion criterion(ProblemFile.CriterionEntry entry, String of) {
        Criterion.Measure measure = required(entry.measure(), "the measure in a criterion" + of);
        if (entry.probe() != null) {
            Probe probe = required(probes.get(entry.probe()), "the probe " + entry.probe() + of);
            expect(measure != Criterion.Measure.BUSIEST_THREAD, measure.id() + " is measured on the sweep alone");
            expect(
                    measure != Criterion.Measure.WORK_BEYOND_LINEAR
                            || probe.points().size() >= 3,
                    measure.id() + " needs a probe with three sizes");
        }
        expect(entry.doubt() >= 0, "a doubt" + of + " is below 0");
        return new Criterion(
                measure,
                entry.probe(),
                required(entry.atMost(), "atMost in a criterion" + of),
                entry.doubt(),
                requireNonNullElse(entry.otherwise(), ""));
    }
}
