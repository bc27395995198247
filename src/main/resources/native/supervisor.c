/*
 * Process 1 of the sandbox. It starts one program under the filter, holds it to its limits, and says what it used.
 * When it ends, the kernel ends everything else in the sandbox.
 *
 *   supervisor CPU_MS WALL_MS MEMORY OUTPUT FILE_BYTES FILES THREADS PROCESSES THREAD_MODE CORES INPUT SAMPLE_MS
 *       KEEP... -- COMMAND...
 *
 * Standard output gets the program's output. Standard error gets one line of figures, then parts that each begin with
 * a line giving their length: the program's error output, and each file to keep (-1 if there is none).
 * Standard input carries nothing; it closes when the host has gone.
 */
#define _GNU_SOURCE
#include "filter.h"
#include "folder.h"
#include "gauge.h"
#include "usage.h"
#include <poll.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <time.h>

enum { ERROR_HEAD = 16384, ERROR_TAIL = 16384, OPEN_FILES = 128, FIXED_ARGUMENTS = 13 };
enum { IDLE_SAMPLES = 5, STARVED_FACTOR = 4 };
static const long long STACK_BYTES = 256LL << 20, ADDRESS_SPACE = 256LL << 30;

static long long cpu_ms, wall_ms, memory_bytes, output_bytes, file_bytes, most_files, most_threads;
static long long printed, errors_printed, samples, runnable_total;
static char error_head[ERROR_HEAD], error_tail[ERROR_TAIL], buffer[65536];

static void fail(const char *what) {
    perror(what);
    _exit(125);
}

static long long now_us(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

static void put(int fd, const char *bytes, long long length) {
    while (length > 0) {
        ssize_t written = write(fd, bytes, length);
        if (written < 0) {
            fail("storing the output");
        }
        bytes += written;
        length -= written;
    }
}

static void limit(int resource, rlim_t value) {
    struct rlimit old;
    getrlimit(resource, &old);
    rlim_t granted = value < old.rlim_max ? value : old.rlim_max;
    if (setrlimit(resource, &(struct rlimit){granted, granted})) {
        fail("setrlimit");
    }
}

/* Older kernels count all of a user's threads on the host, so there only sampling can limit them. */
static int threads_are_counted_by_sandbox(void) {
    struct utsname system;
    int major = 0, minor = 0;
    uname(&system);
    sscanf(system.release, "%d.%d", &major, &minor);
    return major * 100 + minor >= 514;
}

static void pin(char *cores) {
    cpu_set_t set;
    CPU_ZERO(&set);
    for (char *core = strtok(cores, ",-"); core; core = strtok(NULL, ",")) {
        CPU_SET(atoi(core), &set);
    }
    if (CPU_COUNT(&set) && sched_setaffinity(0, sizeof set, &set)) {
        fail("choosing cores");
    }
}

/* Ours are for the gauge's sake, and would slow the program's C library. */
static void restore_tunables(void) {
    const char *wanted = getenv("PROGRAM_TUNABLES");
    if ((wanted ? setenv("GLIBC_TUNABLES", wanted, 1) : unsetenv("GLIBC_TUNABLES")) || unsetenv("PROGRAM_TUNABLES")) {
        fail("setting the environment");
    }
}

/* The hard limits back up the sampled ones, so they lie beyond them. */
static void become_program(char **command, const char *input, int output, int errors, int may_start_processes) {
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    int in = open(input, O_RDONLY | O_CLOEXEC);
    if (in < 0 || setpgid(0, 0)) {
        fail(input);
    }
    restore_tunables();
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + PROGRAM_NICENESS);
    limit(RLIMIT_CPU, cpu_ms / 1000 + 2);
    limit(RLIMIT_STACK, STACK_BYTES);
    limit(RLIMIT_AS, ADDRESS_SPACE);
    limit(RLIMIT_FSIZE, file_bytes + 1);
    limit(RLIMIT_NOFILE, OPEN_FILES);
    limit(RLIMIT_CORE, 0);
    if (threads_are_counted_by_sandbox()) {
        limit(RLIMIT_NPROC, 2 * most_threads);
    }
    /* A copy of the status stream lasts until the exec, so that a failure to start is told as ours. */
    int status = fcntl(2, F_DUPFD_CLOEXEC, 3);
    if (dup2(in, 0) == 0 && dup2(output, 1) == 1 && dup2(errors, 2) == 2 && !install_filter(may_start_processes)) {
        execv(command[0], command);
    }
    dprintf(status, "%s: %m\n", command[0]);
    _exit(125);
}

static int copy_output(int from) {
    ssize_t length = read(from, buffer, sizeof buffer);
    if (length > 0) {
        put(1, buffer, printed + length <= output_bytes ? length : output_bytes - printed);
        printed += length;
    }
    return length > 0;
}

/* Error output has no limit. Its start and its end are kept. */
static int copy_errors(int from) {
    ssize_t length = read(from, buffer, sizeof buffer);
    for (ssize_t i = 0; i < length; i++, errors_printed++) {
        if (errors_printed < ERROR_HEAD) {
            error_head[errors_printed] = buffer[i];
        } else {
            error_tail[(errors_printed - ERROR_HEAD) % ERROR_TAIL] = buffer[i];
        }
    }
    return length > 0;
}

static int wrote_too_much(void) {
    struct statfs folder;
    return !statfs(".", &folder) && ((long long)((folder.f_blocks - folder.f_bfree) * folder.f_bsize) > file_bytes ||
                                     (long long)(folder.f_files - folder.f_ffree) > most_files + 1);
}

/* A program that is ready to run but kept from the cores is not at fault, so it gets more time. */
static int waited_too_long(long long wall_us, const struct usage *usage) {
    static int idle_samples;
    if (wall_us <= wall_ms * 1000) {
        return 0;
    }
    idle_samples = usage->runnable ? 0 : idle_samples + 1;
    if (idle_samples >= IDLE_SAMPLES || 2 * usage->cpu_ms * 1000 > wall_us) {
        return 1;
    }
    if (wall_us > STARVED_FACTOR * wall_ms * 1000) {
        errno = EBUSY;
        fail("this machine is too busy to run it");
    }
    return 0;
}

static const char *limit_passed(long long wall_us, enum threads mode) {
    struct usage usage;
    if (sample_usage(&usage, wall_us > wall_ms * 1000 ? WATCH_THREADS : mode)) {
        fail("/proc");
    }
    samples += usage.runnable > 0;
    runnable_total += usage.runnable;
    /* With a second thread at work, the program could be its own noisy neighbour. */
    if (usage.runnable == 1) {
        read_gauge(usage.core);
    }
    return usage.bytes > memory_bytes         ? "MEMORY_LIMIT"
           : usage.threads > most_threads     ? "THREAD_LIMIT"
           : wrote_too_much()                 ? "FILE_LIMIT"
           : usage.cpu_ms > cpu_ms            ? "CPU_LIMIT"
           : waited_too_long(wall_us, &usage) ? "WALL_LIMIT"
                                              : NULL;
}

/* Returns the limit that was passed, or NULL once the program has ended by itself. */
static const char *watch(pid_t program, struct pollfd *watched, long long start, enum threads mode, int sample_ms) {
    for (long long next_sample = start + sample_ms * 1000;;) {
        poll(watched, 4, sample_ms);
        if (watched[0].revents) {
            _exit(125);
        }
        if (watched[1].revents && !copy_output(watched[1].fd)) {
            watched[1].fd = -1;
        }
        if (watched[2].revents && !copy_errors(watched[2].fd)) {
            watched[2].fd = -1;
        }
        if (printed > output_bytes) {
            return "OUTPUT_LIMIT";
        }
        siginfo_t ended = {0};
        if (watched[3].revents && read(watched[3].fd, buffer, sizeof buffer) > 0 &&
            !waitid(P_PID, program, &ended, WEXITED | WNOHANG | WNOWAIT) && ended.si_pid) {
            return NULL;
        }
        long long now = now_us();
        if (now >= next_sample) {
            const char *passed = limit_passed(now - start, mode);
            if (passed) {
                return passed;
            }
            next_sample = now + sample_ms * 900;
        }
    }
}

static const char *ending_of(int status, long long cpu_us, long long peak_bytes) {
    int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    return signal == SIGSYS                        ? "FORBIDDEN"
           : printed > output_bytes                ? "OUTPUT_LIMIT"
           : peak_bytes > memory_bytes             ? "MEMORY_LIMIT"
           : signal == SIGXFSZ || wrote_too_much() ? "FILE_LIMIT"
           : cpu_us > cpu_ms * 1000                ? "CPU_LIMIT"
           : signal                                ? "SIGNALLED"
                                                   : "EXITED";
}

static void send_errors(void) {
    long long head = errors_printed < ERROR_HEAD ? errors_printed : ERROR_HEAD, rest = errors_printed - head;
    long long older = rest > ERROR_TAIL ? ERROR_TAIL - rest % ERROR_TAIL : 0;
    long long newer = rest > ERROR_TAIL ? rest % ERROR_TAIL : rest;
    dprintf(2, "%lld\n", head + older + newer);
    put(2, error_head, head);
    put(2, error_tail + newer, older);
    put(2, error_tail, newer);
}

/* Nothing else is alive by now, so the file cannot change while it is read. */
static void send_file(const char *name) {
    struct stat file;
    int fd = open(name, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
    if (fd < 0 || fstat(fd, &file) || !S_ISREG(file.st_mode) || file.st_size > file_bytes) {
        dprintf(2, "-1\n");
    } else {
        dprintf(2, "%lld\n", (long long)file.st_size);
        for (ssize_t length; (length = read(fd, buffer, sizeof buffer)) > 0;) {
            put(2, buffer, length);
        }
    }
    if (fd >= 0) {
        close(fd);
    }
}

int main(int count, char **arguments) {
    int separator = FIXED_ARGUMENTS;
    while (separator < count && strcmp(arguments[separator], "--")) {
        separator++;
    }
    if (separator + 1 >= count || getpid() != 1) {
        errno = EINVAL;
        fail("supervisor");
    }
    long long *limits[] = {&cpu_ms, &wall_ms, &memory_bytes, &output_bytes, &file_bytes, &most_files, &most_threads};
    for (size_t i = 0; i < COUNT(limits); i++) {
        *limits[i] = atoll(arguments[i + 1]);
    }
    if (bound_working_folder(file_bytes) || drop_capabilities()) {
        fail("bounding the working folder");
    }
    pin(arguments[10]);
    sigset_t children;
    sigemptyset(&children);
    sigaddset(&children, SIGCHLD);
    int output[2], errors[2];
    /* Not dumpable: the program, though the same user, can open neither our memory nor our descriptors. */
    if (prctl(PR_SET_DUMPABLE, 0) || sigprocmask(SIG_BLOCK, &children, NULL) || pipe2(output, O_CLOEXEC) ||
        pipe2(errors, O_CLOEXEC)) {
        fail("preparing");
    }
    struct pollfd watched[] = {{0, POLLIN, 0},
                               {output[0], POLLIN, 0},
                               {errors[0], POLLIN, 0},
                               {signalfd(-1, &children, SFD_CLOEXEC), POLLIN, 0}};
    long long start = now_us();
    pid_t program = fork();
    if (program < 0) {
        fail("fork");
    } else if (program == 0) {
        become_program(arguments + separator + 1, arguments[11], output[1], errors[1], atoi(arguments[8]));
    }
    close(output[1]);
    close(errors[1]);
    /* The program could open the same pipes and empty them between our poll and our read. */
    fcntl(output[0], F_SETFL, O_NONBLOCK);
    fcntl(errors[0], F_SETFL, O_NONBLOCK);

    const char *passed = watch(program, watched, start, atoi(arguments[9]), atoi(arguments[12]));
    long long wall_us = now_us() - start;
    int status = 0;
    kill(-1, SIGKILL);
    waitpid(program, &status, 0);
    while (wait(NULL) > 0) {
    }
    while (printed <= output_bytes && copy_output(output[0])) {
    }
    while (copy_errors(errors[0])) {
    }
    struct rusage used;
    getrusage(RUSAGE_CHILDREN, &used);
    long long cpu_us =
        (used.ru_utime.tv_sec + used.ru_stime.tv_sec) * 1000000LL + used.ru_utime.tv_usec + used.ru_stime.tv_usec;
    long long peak_bytes = used.ru_maxrss * 1024LL;
    dprintf(2, "supervised %s %d %lld %lld %lld %lld %lld %lld\n",
            passed ? passed : ending_of(status, cpu_us, peak_bytes),
            WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status), cpu_us, wall_us, peak_bytes,
            samples ? 1000 * runnable_total / samples : 0, gauge_nanoseconds(DIVIDING), gauge_nanoseconds(FORMATTING));
    send_errors();
    for (int keep = FIXED_ARGUMENTS; keep < separator; keep++) {
        send_file(arguments[keep]);
    }
    return 0;
}
