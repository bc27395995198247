/*
 * Times two small fixed jobs on the core that the program is using, to show how fast that core is at the moment.
 * A neighbour on the same physical core hardly slows dividing, and nearly halves the speed of formatting text.
 * Most programs lie between the two.
 */
#include <sched.h>
#include <stdio.h>
#include <time.h>

enum { DIVIDING, FORMATTING, GAUGE_JOBS };

/* scaling.Gauge knows this too. */
enum { DIVISIONS = 3000 };

/* Speeds are summed and not times, as that is how a program's progress adds up. */
static double speeds[GAUGE_JOBS];
static int readings[GAUGE_JOBS];

static long long nanoseconds(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static void divide(void) {
    for (unsigned divisor = 3; divisor < 3 + DIVISIONS; divisor++) {
        __asm__ volatile("" : : "r"(1000003 % divisor));
    }
}

static void format(void) {
    char text[32];
    for (int number = 0; number < 80; number++) {
        snprintf(text, sizeof text, "%d %s %x", 12345 * number, "abc", number);
        __asm__ volatile("" : : "r"(text) : "memory");
    }
}

/* The two clocks differ if the job lost the core, to the program or to the host. That reading is dropped. */
static void time_job(int which, void (*job)(void)) {
    long long own = -nanoseconds(CLOCK_THREAD_CPUTIME_ID), wall = -nanoseconds(CLOCK_MONOTONIC);
    job();
    wall += nanoseconds(CLOCK_MONOTONIC);
    own += nanoseconds(CLOCK_THREAD_CPUTIME_ID);
    if (0 < wall && wall <= own) {
        speeds[which] += 1.0 / wall;
        readings[which]++;
    }
}

static void read_gauge(int core) {
    cpu_set_t usual, only;
    CPU_ZERO(&only);
    CPU_SET(core, &only);
    if (sched_getaffinity(0, sizeof usual, &usual) || !CPU_ISSET(core, &usual) ||
        sched_setaffinity(0, sizeof only, &only)) {
        return;
    }
    /* Untimed, because what the program left in the caches must not count. */
    format();
    time_job(DIVIDING, divide);
    time_job(FORMATTING, format);
    sched_setaffinity(0, sizeof usual, &usual);
}

/* 0 if it was never read. */
static long long gauge_nanoseconds(int which) { return readings[which] ? readings[which] / speeds[which] : 0; }
