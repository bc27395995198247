package dev.thrill.problem;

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
    private static final int FORMAT = 1;

    /** The names that a measurement or an input entry uses already. */
    private static final Set<String> RESERVED =
            Set.of("n", "input", "about", "series", "work", "cpuSeconds", "wallSeconds", "peakBytes");

    private final ProblemFolders folders;
    private final boolean draft;
    private final Entry file;
    private final Map<String, Long> parameters = new LinkedHashMap<>();
    private final Sweep sweep;
    private final InputEntries inputs;
    private final Map<String, Probe> probes = new LinkedHashMap<>();

    private ProblemLoader(ProblemFolders folders, boolean draft) throws IOException {
        this.folders = folders;
        this.draft = draft;
        file = new Entry(ProblemFile.in(folders.folder()));
        file.withKeys("format title showcase parameters answers randomCases sweep probes steps paceSetters numpy"
                .split(" ", -1));
        file.get("format").must(file.get("format").size() == FORMAT, "be " + FORMAT + " for this release of Thrill");
        for (Map.Entry<String, Entry> parameter :
                file.get("parameters").fields().entrySet()) {
            Entry value = parameter.getValue();
            value.must(!RESERVED.contains(parameter.getKey()), "not name a parameter, as Thrill uses that name");
            parameters.put(parameter.getKey(), value.size());
        }
        sweep = sweep(file.get("sweep"));
        inputs = new InputEntries(sweep.input(), parameters);
        for (Map.Entry<String, Entry> probe : file.get("probes").fields().entrySet()) {
            probe.getValue().must(!probe.getKey().equals("main"), "not name a probe, as it names the sweep");
            probes.put(probe.getKey(), inputs.probe(probe.getKey(), probe.getValue()));
        }
    }

    /** Throws {@link InvalidProblemException} when the set is at fault. */
    public static Problem load(String name, Path folder, Path references) {
        return load(name, new ProblemFolders(folder, references), false);
    }

    /** The set for its author's eyes alone: no case is secret, and a step may still lack criteria. */
    public static Problem draft(String name, Path folder, Path references) {
        return load(name, new ProblemFolders(folder, references), true);
    }

    private static Problem load(String name, ProblemFolders folders, boolean draft) {
        try {
            return new ProblemLoader(folders, draft).problem(name);
        } catch (IOException e) {
            throw new InvalidProblemException("The problem set " + name + " cannot be read: " + e, e);
        }
    }

    private Problem problem(String name) throws IOException {
        List<Step> steps = new ArrayList<>();
        for (Entry entry : file.get("steps").items()) {
            steps.add(step(steps, entry));
        }
        file.get("steps").must(steps.size() >= 2, "list at least two steps");
        Entry showcase = file.get("showcase");
        showcase.must(showcase.size() > 0, "be above 0");
        List<PaceSetter> paceSetters = new ArrayList<>();
        for (Entry entry : file.get("paceSetters").items()) {
            paceSetters.add(paceSetter(entry, steps.size()));
        }
        Entry answers = file.get("answers");
        return new Problem(
                name,
                file.get("title").text(),
                folders.digest(),
                folders.statement(),
                folders.folder(),
                List.copyOf(steps),
                List.copyOf(paceSetters),
                folders.starters(),
                showcase.size(),
                Collections.unmodifiableMap(parameters),
                folders.generator(),
                answers.isPresent()
                        ? folders.paceSetter(answers.text())
                        : steps.get(steps.size() - 1).reference(),
                draft ? folders.cases().stream().map(ProblemLoader::revealed).toList() : folders.cases(),
                inputs.singles(file.get("randomCases")),
                sweep,
                Collections.unmodifiableMap(probes),
                file.get("numpy").isOff() ? Set.of("numpy") : Set.of());
    }

    private static Case revealed(Case stored) {
        return new Case(
                (stored.secret() ? "secret/" : "sample/") + stored.name(), false, stored.input(), stored.answer());
    }

    private static Sweep sweep(Entry entry) {
        entry.withKeys("input", "baseline", "from", "countTo", "to");
        Sweep sweep = new Sweep(
                InputEntries.kind(entry.get("input")),
                entry.get("baseline").size(),
                entry.get("from").size(),
                entry.get("countTo").size(),
                entry.get("to").size());
        entry.get("baseline").must(0 < sweep.baseline() && sweep.baseline() < sweep.from(), "lie between 0 and 'from'");
        entry.get("countTo").must(sweep.from() <= sweep.countTo() / 16, "be at least 16 times 'from'");
        entry.get("to").expect(sweep.countTo() <= sweep.to(), "'to' must be at least countTo");
        return sweep;
    }

    private PaceSetter paceSetter(Entry entry, int steps) throws IOException {
        entry.withKeys("name", "step", "description");
        Entry step = entry.get("step");
        step.must(step.size() < steps, "be a step of this ladder");
        String name = entry.get("name").text();
        return new PaceSetter(name, (int) step.size(), entry.get("description").text(""), folders.paceSetter(name));
    }

    private Step step(List<Step> lower, Entry entry) throws IOException {
        int number = lower.size();
        entry.withKeys("name", "time", "memory", "growth", "asks", "hint", "checks", "criteria");
        List<Criterion> criteria = new ArrayList<>();
        for (Entry criterion : entry.get("criteria").items()) {
            criteria.add(new CriterionEntries(probes, lower).criterion(criterion));
        }
        entry.get("criteria").expect(number > 0 || criteria.isEmpty(), "step 0 takes any right program: no criteria");
        entry.expect(
                draft || number == 0 || !criteria.isEmpty(),
                "this step has no criteria. 'thrill problem verify' proposes some");
        Entry growth = entry.get("growth").withKeys("power", "logs");
        return new Step(
                number,
                entry.get("name").text(),
                entry.get("time").text(),
                entry.get("memory").text(),
                entry.get("asks").text(),
                entry.get("hint").text(""),
                folders.reference(number),
                new Growth(growth.get("power").number(), growth.get("logs").number(0)),
                List.copyOf(criteria),
                inputs.singles(entry.get("checks")));
    }
}
