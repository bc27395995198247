package dev.thrill.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command line that confines one job: all that the job can see is named here. */
final class Bubblewrap {
    private static final List<String> SYSTEM = List.of(
            "/usr/bin",
            "/usr/lib",
            "/usr/lib64",
            "/usr/libexec",
            "/usr/include",
            "/bin",
            "/lib",
            "/lib64",
            "/etc/ld.so.cache");

    /** Fedora and RHEL choose it by a link in /etc. */
    private static final Path LINKER = Path.of("/usr/bin/ld");

    /** Valgrind would spend most of a run reading these symbols. */
    private static final Path DEBUG_SYMBOLS = Path.of("/usr/lib/debug");

    private static final String WORKING_FOLDER = "/tmp";
    private static final String SUPERVISOR = "/box/supervisor";
    private static final String INPUT = "/box/input";
    private static final long PAGE = 4096;

    private static final String TUNABLES = "GLIBC_TUNABLES";

    /** The supervisor hands this on to the program, in place of its own. */
    private static final String PROGRAM_TUNABLES = "PROGRAM_TUNABLES";

    /**
     * Keeps the supervisor's C library off wide vectors. An Intel core puts those to sleep while a program does not use
     * them, and crawls while they wake, so the gauge would read the program and not the core. Before glibc 2.33 the names
     * end in _Usable.
     */
    private static final String NARROW_VECTORS =
            "glibc.cpu.hwcaps=-AVX_Fast_Unaligned_Load,-AVX2,-AVX512F,-AVX512VL,-AVX2_Usable,-AVX512F_Usable";

    private final List<String> words = new ArrayList<>();
    private final List<Path> shown = new ArrayList<>();
    private final Job job;

    private Bubblewrap(Job job) {
        this.job = job;
    }

    /** @param hasSize whether this bwrap can bound the working folder */
    static List<String> command(String bwrap, boolean hasSize, Job job, Path supervisor, Scratch folder)
            throws IOException {
        Bubblewrap line = new Bubblewrap(job);
        line.isolate(bwrap);
        line.makeWorkingFolder(hasSize);
        line.showSystem(folder);
        line.showJob(supervisor);
        line.supervise();
        return line.words;
    }

    private void isolate(String bwrap) {
        if (Host.ROOT) {
            String id = String.valueOf(Host.UNPRIVILEGED_ID);
            add(tool("setpriv", "util-linux"), "--reuid", id, "--regid", id, "--clear-groups");
        }
        add(bwrap, "--unshare-all", "--unshare-user", "--as-pid-1", "--die-with-parent");
        add("--uid", "1000", "--gid", "1000", "--hostname", "sandbox", "--cap-drop", "ALL");
        add("--setenv", "PATH", "/usr/bin", "--setenv", "LC_ALL", "C.UTF-8", "--setenv", "HOME", WORKING_FOLDER);
        add("--setenv", TUNABLES, NARROW_VECTORS);
        job.environment.forEach(
                (name, value) -> add("--setenv", name.equals(TUNABLES) ? PROGRAM_TUNABLES : name, job.filledIn(value)));
    }

    private void makeWorkingFolder(boolean hasSize) {
        if (hasSize) {
            // One page more than the limit, so that passing the limit can be told from reaching it.
            add("--size", String.valueOf(job.limits.fileBytes() + PAGE));
        } else {
            // With these the supervisor bounds it. They reach no further than the sandbox, and it drops them at once.
            add("--cap-add", "CAP_SYS_ADMIN", "--cap-add", "CAP_SETPCAP");
        }
        add("--tmpfs", WORKING_FOLDER);
    }

    private void showSystem(Scratch folder) throws IOException {
        for (String name : SYSTEM) {
            Path path = Path.of(name);
            if (Files.isSymbolicLink(path)) {
                add("--symlink", Files.readSymbolicLink(path).toString(), name);
            } else if (Files.exists(path)) {
                add("--ro-bind", name, name);
            }
        }
        for (Path path : job.installed) {
            showInstalled(path);
        }
        if (job.startsProcesses) {
            showInstalled(LINKER);
        }
        for (Path hidden : hiddenFolders()) {
            add("--tmpfs", hidden.toString(), "--remount-ro", hidden.toString());
        }
        add("--proc", "/proc", "--dev-bind", "/dev/null", "/dev/null");
        if (!job.startsProcesses) {
            add("--dev-bind", "/dev/urandom", "/dev/urandom", "--symlink", "/dev/urandom", "/dev/random");
            add("--symlink", "/proc/self/fd/0", "/dev/stdin", "--symlink", "/proc/self/fd/1", "/dev/stdout");
            add("--symlink", "/proc/self/fd/2", "/dev/stderr");
        }
        Path online = Files.writeString(folder.fresh("online"), "0-" + (job.coresShown() - 1) + "\n");
        show(online, "/sys/devices/system/cpu/online");
    }

    /** A link on the way is made again, so that nothing else in its folder is shown. */
    private void showInstalled(Path path) throws IOException {
        Optional<Route> route = Route.of(path);
        if (route.isEmpty()) {
            return;
        }
        route.get().links().forEach((link, target) -> showOnce("--symlink", target, link));
        showOnce("--ro-bind", route.get().end(), route.get().end());
    }

    private void showOnce(String option, Path source, Path inside) {
        if (!isUnderSystem(inside) && shown.stream().noneMatch(inside::startsWith)) {
            shown.add(inside);
            add(option, source.toString(), inside.toString());
        }
    }

    /** Thrill itself, with its references and answers, may be installed among the system's libraries. */
    private static List<Path> hiddenFolders() throws IOException {
        Path home = Path.of(System.getProperty("thrill.home", ".")).toRealPath();
        return Stream.of(DEBUG_SYMBOLS, home)
                .filter(path -> Files.isDirectory(path) && isUnderSystem(path))
                .toList();
    }

    private void showJob(Path supervisor) throws IOException {
        show(supervisor, SUPERVISOR);
        if (job.input != null) {
            show(job.input, INPUT);
        }
        for (Map.Entry<String, Path> mount : job.mounts.entrySet()) {
            show(mount.getValue(), mount.getKey());
        }
        add("--remount-ro", "/", "--chdir", WORKING_FOLDER);
    }

    private void supervise() {
        Limits limits = job.limits;
        add("--", SUPERVISOR);
        Stream.of(
                        Math.round(limits.cpuSeconds() * 1000),
                        Math.round(limits.wallSeconds() * 1000),
                        limits.memoryBytes(),
                        limits.outputBytes(),
                        limits.fileBytes(),
                        Limits.FILES,
                        Limits.THREADS,
                        job.startsProcesses ? 1 : 0,
                        List.of(Job.Threads.values()).indexOf(job.threads))
                .forEach(number -> add(number.toString()));
        List<Integer> cores = job.cores.isEmpty() && job.onOneCore ? Cores.allowed() : job.cores;
        String chosen = cores.stream()
                .limit(job.onOneCore ? 1 : cores.size())
                .map(String::valueOf)
                .collect(Collectors.joining(","));
        add(chosen.isEmpty() ? "-" : chosen, job.input == null ? "/dev/null" : INPUT);
        add(String.valueOf(job.sampleMillis));
        words.addAll(job.kept);
        add("--");
        job.command.forEach(word -> add(job.filledIn(word)));
    }

    private void show(Path host, String inside) throws IOException {
        add("--ro-bind", Exposure.of(host).toString(), inside);
    }

    private static boolean isUnderSystem(Path path) {
        return SYSTEM.stream().anyMatch(path::startsWith);
    }

    static String tool(String name, String packages) {
        return Host.program(name)
                .orElseThrow(() -> new SandboxException(name + " is missing. Run: " + Host.installCommand(packages)))
                .toString();
    }

    private void add(String... more) {
        words.addAll(List.of(more));
    }
}
