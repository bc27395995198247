package dev.thrill.language;

import dev.thrill.language.tools.Translations;
import dev.thrill.language.tools.Valgrind;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A language that compiles to one executable. Work is machine instructions, the libraries' included. */
abstract class NativeLanguage implements Language {
    static final String PROGRAM = "program";

    /**
     * As high as the C library raises these by itself. Until it does, a program that copies a vector at every call hands
     * the memory back each time, and its time is the kernel's, which no count can explain.
     */
    private static final String KEEP_FREED_MEMORY =
            "glibc.malloc.mmap_threshold=0x2000000:glibc.malloc.trim_threshold=0x4000000";

    @Override
    public Job run(Path folder, Limits limits, Map<String, String> settings, Sandbox sandbox) {
        Job job = prepared(Job.of(List.of(Program.INSIDE + "/" + PROGRAM), limits), folder)
                .env("GLIBC_TUNABLES", KEEP_FREED_MEMORY);
        settings.forEach(job::env);
        return job;
    }

    @Override
    public Optional<Job> count(Path folder, Limits limits, boolean handicapped, Sandbox sandbox) {
        Limits roomier = limits.withFiles(limits.fileBytes() + Translations.MOST_BYTES);
        return Valgrind.job(Valgrind.COMPILED, List.of(Program.INSIDE + "/" + PROGRAM), roomier, handicapped, sandbox)
                .map(job -> prepared(job, folder).keep(Work.FILE).keep(Translations.FILE));
    }

    private static Job prepared(Job job, Path folder) {
        return job.mount(folder, Program.INSIDE)
                .env("OMP_NUM_THREADS", Job.CORES)
                .env("OMP_WAIT_POLICY", "passive");
    }

    @Override
    public Scale scale() {
        return new Scale(6, 4e8, Limits.MIB, 1, 0.5, 1, true);
    }
}
