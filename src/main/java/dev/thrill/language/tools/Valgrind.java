package dev.thrill.language.tools;

import dev.thrill.sandbox.Host;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.SandboxException;
import dev.thrill.sandbox.Toolbox;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/** Counts a native program's instructions with {@code native/counter.c}, built against the installed Valgrind. */
public final class Valgrind {
    /** Lines come from the program's debugging information. It leaves its {@link Translations} if offered none. */
    public static final List<String> COMPILED =
            List.of("--read-inline-info=yes", "--fullpath-after=", "--recording=" + Translations.MOST_BYTES);
    /** Lines come from the bytecode that the interpreter fetches. */
    public static final List<String> INTERPRETER = List.of("--read-inline-info=no", "--interpreted");
    /** The same, and it leaves its {@link Translations} behind. */
    public static final List<String> RECORDING =
            List.of("--read-inline-info=no", "--interpreted", "--recording=" + NativeTools.BUILDING.fileBytes());

    /** As high as the tool can stand. Valgrind's usual address is in the way of a static array of 1.5 GB. */
    private static final String LOAD_ADDRESS = "0x7e000000";

    private static final String TOOL = "/box/counter";
    private static final long OWN_BYTES = 384 * Limits.MIB;

    /** Past these sizes the C library switches to an instruction that Valgrind counts once for every byte. */
    private static final String TUNABLES =
            "glibc.cpu.x86_rep_stosb_threshold=0x7fffffffffff:glibc.cpu.x86_rep_movsb_threshold=0x7fffffffffff";

    private Valgrind() {}

    /** Whether this program, or Valgrind on a system that has it, is missing. */
    public static Optional<String> missingWith(String program, String packages) {
        if (Host.program(program).isEmpty()) {
            return Optional.of(program + " is missing. Run: " + Host.installCommand(packages));
        }
        return Host.LINUX && description().isEmpty()
                ? Optional.of("valgrind is missing. " + howToInstall())
                : Optional.empty();
    }

    private static String howToInstall() {
        return Files.exists(Path.of("/etc/redhat-release")) && !Files.exists(Path.of("/etc/fedora-release"))
                ? "RHEL's package lacks the libraries that tools are built on, so install it from its source instead:"
                        + " ./configure --prefix=/usr && make && sudo make install"
                : "Run: " + Host.installCommand("valgrind");
    }

    public static Optional<Job> job(
            List<String> kind, List<String> program, Limits limits, boolean handicapped, Sandbox sandbox) {
        Optional<Path> description = description();
        if (!sandbox.confines() || description.isEmpty()) {
            return Optional.empty();
        }
        List<String> command = new ArrayList<>(List.of(TOOL, "--tool=counter", "-q", "--vgdb=no"));
        // Valgrind runs one thread at a time. Fair turns share the work as real cores would.
        command.add("--fair-sched=" + (handicapped ? "no" : "yes"));
        command.addAll(List.of("--main-stacksize=268435456", "--max-stackframe=268435456"));
        command.addAll(kind);
        command.addAll(List.of("--run-libc-freeres=no", "--run-cxx-freeres=no", "--smc-check=none"));
        // Most of a short run goes on translating code, and these cut that by a third.
        command.addAll(List.of("--vex-guest-chase=no", "--vex-iropt-level=1", "--px-default=sp-at-mem-access"));
        command.addAll(program);
        return Optional.of(Job.of(command, limits.withMemory(limits.memoryBytes() + OWN_BYTES))
                .mount(tool(description.get(), sandbox), TOOL)
                .env("VALGRIND_LAUNCHER", TOOL)
                .env("GLIBC_TUNABLES", TUNABLES)
                .threads(handicapped ? Job.Threads.HANDICAP : Job.Threads.IGNORE));
    }

    /** Changes when the counter does. */
    static String version(Sandbox sandbox) {
        return Toolbox.stamp(tool(description().orElseThrow(), sandbox));
    }

    private static Path tool(Path description, Sandbox sandbox) {
        Properties installed = new Properties();
        try (Reader reader = Files.newBufferedReader(description)) {
            installed.load(reader);
        } catch (IOException e) {
            throw new SandboxException("Cannot read " + description, e);
        }
        String arch = installed.getProperty("arch");
        Path libraries = libraries(description);
        List<String> options = new ArrayList<>(List.of(
                "-I/usr/include/valgrind",
                "-DVGO_linux",
                "-DVGA_" + arch,
                "-DVGP_" + arch + "_linux",
                "-DVGPV_" + arch + "_linux_vanilla",
                "-fno-stack-protector",
                "-fno-builtin",
                "-fno-pie",
                "-no-pie",
                "-static",
                "-nostdlib",
                "-s",
                "-u",
                "_start",
                "-Wl,--wrap=sanityCheckIRSB,--wrap=vgModuleLocal_read_callframe_info_dwarf3",
                "-Wl,--wrap=LibVEX_Translate,--wrap=vgPlain_am_mmap_anon_float_valgrind",
                "-Wl,-Ttext-segment=" + LOAD_ADDRESS,
                "-Wl,--start-group"));
        Stream.of("coregrind", "vex", "gcc-sup")
                .map(name -> libraries.resolve("lib" + name + "-" + arch + "-linux.a"))
                .filter(Files::exists)
                .forEach(library -> options.add(library.toString()));
        options.addAll(List.of("-lgcc", "-Wl,--end-group"));
        // The tool holds a copy of Valgrind's core, so it must be built again when Valgrind is upgraded.
        options.add("-DBUILT_FOR="
                + Integer.toUnsignedString(Toolbox.stamp(description).hashCode()));
        return NativeTools.build(List.of("counter.c", "pages.h", "places.h", "translations.h"), options, sandbox);
    }

    private static Path libraries(Path description) {
        return description.resolveSibling("../valgrind").normalize();
    }

    /** Fedora has the description and the libraries in two packages. */
    private static Optional<Path> description() {
        return Stream.of("lib/x86_64-linux-gnu", "lib/aarch64-linux-gnu", "lib64", "lib")
                .map(folder -> Path.of("/usr", folder, "pkgconfig/valgrind.pc"))
                .filter(Files::exists)
                .filter(found -> Stream.of("amd64", "arm64")
                        .anyMatch(arch -> Files.exists(libraries(found).resolve("libcoregrind-" + arch + "-linux.a"))))
                .findFirst();
    }
}
