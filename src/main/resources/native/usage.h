/* Reads from /proc what everything in the sandbox is using at this moment. */
#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

struct usage {
    long long cpu_ms, bytes;
    int threads, runnable;
    /* Where one of the runnable threads is. */
    int core;
};

enum threads { IGNORE_THREADS, WATCH_THREADS, HANDICAP_THREADS };

/* Programs give way to the supervisor, and to a web server on the same cores. */
enum { PROGRAM_NICENESS = 5 };

/* In a stat file, from the state on. */
enum { FIELDS_BEFORE_CORE = 36 };

static char proc_text[4096];

static int read_proc(int pid, int tid, const char *file) {
    char path[64];
    if (tid) {
        snprintf(path, sizeof path, "/proc/%d/task/%d/%s", pid, tid, file);
    } else {
        snprintf(path, sizeof path, "/proc/%d/%s", pid, file);
    }
    int fd = open(path, O_RDONLY);
    if (fd < 0) {
        return 0;
    }
    ssize_t length = read(fd, proc_text, sizeof proc_text - 1);
    close(fd);
    proc_text[length > 0 ? length : 0] = 0;
    return length > 0;
}

/* A thread chooses its own name, which may hold brackets, so the fields begin after the last one. */
static const char *stat_fields(int pid, int tid) {
    const char *name_end = read_proc(pid, tid, "stat") ? strrchr(proc_text, ')') : NULL;
    return name_end ? name_end + 2 : "";
}

static int core_in(const char *fields) {
    for (int passed = 0; passed < FIELDS_BEFORE_CORE && *fields; fields++) {
        passed += *fields == ' ';
    }
    return atoi(fields);
}

static long long status_bytes(const char *label) {
    const char *line = strstr(proc_text, label);
    return line ? 1024 * atoll(line + strlen(label)) : 0;
}

/* Threads made one after another get different priorities, which changes how much a spinning one gets done. */
static void handicap(int tid) {
    int extra = tid <= 3 ? 2 * (tid - 2) : 4 + 2 * (tid % 3);
    setpriority(PRIO_PROCESS, tid, getpriority(PRIO_PROCESS, 0) + PROGRAM_NICENESS + extra);
}

static void add_threads(struct usage *usage, int pid, enum threads mode) {
    char path[32];
    snprintf(path, sizeof path, "/proc/%d/task", pid);
    DIR *tasks = opendir(path);
    if (!tasks) {
        return;
    }
    long long bytes = 0;
    for (struct dirent *task; (!bytes || mode != IGNORE_THREADS) && (task = readdir(tasks));) {
        int tid = atoi(task->d_name);
        if (!tid) {
            continue;
        }
        /* A first thread that has ended shows no memory, so ask each until one answers. */
        if (!bytes && read_proc(pid, tid, "status")) {
            bytes = status_bytes("\nVmRSS:") + status_bytes("\nVmPTE:") + status_bytes("\nVmSwap:");
        }
        if (mode == WATCH_THREADS) {
            const char *fields = stat_fields(pid, tid);
            if (*fields == 'R') {
                usage->runnable++;
                usage->core = core_in(fields);
            }
        } else if (mode == HANDICAP_THREADS) {
            handicap(tid);
        }
    }
    closedir(tasks);
    usage->bytes += bytes;
}

static int sample_usage(struct usage *usage, enum threads mode) {
    *usage = (struct usage){0};
    DIR *processes = opendir("/proc");
    if (!processes) {
        return -1;
    }
    for (struct dirent *process; (process = readdir(processes));) {
        int pid = atoi(process->d_name), threads;
        long long ticks[4];
        if (pid > 1 &&
            sscanf(stat_fields(pid, 0), "%*c %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %lld %lld %lld %lld %*s %*s %d",
                   ticks, ticks + 1, ticks + 2, ticks + 3, &threads) == 5) {
            usage->cpu_ms += (ticks[0] + ticks[1] + ticks[2] + ticks[3]) * 1000 / sysconf(_SC_CLK_TCK);
            usage->threads += threads;
            add_threads(usage, pid, mode);
        }
    }
    return closedir(processes);
}
