package dev.thrill.language.tools;

import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Sandbox;
import java.nio.file.Path;
import java.util.List;

/** Puts the own memory of a compiler or a JVM on huge pages, which spares a short run most of its page faults. */
public final class HugePages {
    private static final String LIBRARY = "/box/huge.so";

    /** The C library and the JVM use huge pages only if they can read that the kernel has them. */
    private static final Path SETTINGS = Path.of("/sys/kernel/mm/transparent_hugepage");

    private static final String TUNABLES =
            "glibc.malloc.hugetlb=1:glibc.malloc.arena_max=1:glibc.malloc.top_pad=0x400000";

    private HugePages() {}

    public static Job use(Job job, Sandbox sandbox) {
        if (!sandbox.confines()) {
            return job;
        }
        Path library = NativeTools.build(List.of("huge.c"), List.of("-shared", "-fPIC", "-nostartfiles"), sandbox);
        return job.installed(SETTINGS)
                .mount(library, LIBRARY)
                .env("LD_PRELOAD", LIBRARY)
                .env("GLIBC_TUNABLES", TUNABLES);
    }
}
