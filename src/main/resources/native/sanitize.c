/*
 * Linked into the copy of a C or C++ program that looks for the cause of a failure. It prints each finding to standard
 * error as "[clue] LINE KIND DETAIL", which language.GccClues reads.
 *
 * gcc's own address sanitizer reserves terabytes of address space, far past the sandbox's limit. So the program is
 * built with -fsanitize=kernel-address, which makes the same checks through calls, and these answer them.
 */
#define _GNU_SOURCE
#include <backtrace.h>
#include <malloc.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { GUARD_BYTES = 64, GRAIN = 8, REGION_BITS = 28, REGIONS = 1 << (48 - REGION_BITS), BARRED = -1 };
static const char OWN_FOLDER[] = "/box/program/";

/* A byte for each grain of memory: 0 if all of it may be used, else BARRED, or how many of its bytes may. */
static signed char *shadows[REGIONS];
static struct backtrace_state *symbols;
static char spare_stack[1 << 20];

static int keep_own_line(void *line, uintptr_t address, const char *file, int number, const char *function) {
    (void)address, (void)function;
    if (!file || strncmp(file, OWN_FOLDER, sizeof OWN_FOLDER - 1)) {
        return 0;
    }
    *(int *)line = number;
    return 1;
}

static void go_on(void *line, const char *message, int number) { (void)line, (void)message, (void)number; }

static void tell(const char *kind, const char *detail) {
    int line = 0;
    backtrace_full(symbols, 0, keep_own_line, go_on, &line);
    dprintf(2, "\n[clue] %d %s %s\n", line, kind, detail);
}

void __ubsan_get_current_report_data(const char **, const char **, const char **, unsigned *, unsigned *, char **);

void __ubsan_on_report(void) {
    const char *kind, *message, *file;
    unsigned line, column;
    char *address;
    __ubsan_get_current_report_data(&kind, &message, &file, &line, &column, &address);
    tell(kind, message);
}

static void on_signal(int number) {
    tell(number == SIGABRT ? "abort" : number == SIGFPE ? "arithmetic-fault" : "segmentation-fault", "");
    _exit(1);
}

__attribute__((constructor(101))) static void prepare(void) {
    symbols = backtrace_create_state(NULL, 1, go_on, NULL);
    sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL);
    const int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGABRT};
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++) {
        sigaction(signals[i], &(struct sigaction){.sa_handler = on_signal, .sa_flags = SA_ONSTACK}, NULL);
    }
}

static signed char *shadow_of(uintptr_t address, int make) {
    signed char **region = &shadows[(address >> REGION_BITS) % REGIONS];
    if (!*region && make) {
        void *fresh = mmap(NULL, (1 << REGION_BITS) / GRAIN, PROT_READ | PROT_WRITE,
                           MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
        __sync_bool_compare_and_swap(region, NULL, fresh == MAP_FAILED ? NULL : fresh);
    }
    return *region ? *region + address % (1 << REGION_BITS) / GRAIN : NULL;
}

static void mark(uintptr_t from, uintptr_t to, int barred) {
    for (uintptr_t at = from; at < to; at += GRAIN - at % GRAIN) {
        signed char *shadow = shadow_of(at, barred);
        if (shadow) {
            *shadow = !barred ? 0 : at % GRAIN ? (signed char)(at % GRAIN) : BARRED;
        }
    }
}

static void check(uintptr_t address, const char *access) {
    const signed char *shadow = shadow_of(address, 0);
    if (shadow && *shadow && (int)(address % GRAIN) >= *shadow) {
        tell("outside-array", access);
        _exit(1);
    }
}

#define CHECKS(size)                                                                                                   \
    void __asan_load##size##_noabort(uintptr_t address) { check(address, "reads"); }                                   \
    void __asan_store##size##_noabort(uintptr_t address) { check(address, "writes"); }
CHECKS(1)
CHECKS(2)
CHECKS(4)
CHECKS(8)
CHECKS(16)
CHECKS(N)

struct global {
    uintptr_t start, bytes, bytes_with_guard, unused[5];
};

void __asan_register_globals(const struct global *globals, size_t count) {
    for (const struct global *each = globals; each < globals + count; each++) {
        mark(each->start + each->bytes, each->start + each->bytes_with_guard, 1);
    }
}

/* The compiler calls these too, for checks that are not made here. */
void __asan_unregister_globals(void) {}
void __asan_handle_no_return(void) {}
void __asan_before_dynamic_init(void) {}
void __asan_after_dynamic_init(void) {}

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t), __libc_free(void *);

static size_t with_guard(size_t bytes) { return bytes > SIZE_MAX - GUARD_BYTES ? SIZE_MAX : bytes + GUARD_BYTES; }

/* The grain before a block is the allocator's own. */
static void *guarded(void *block, size_t bytes) {
    uintptr_t start = (uintptr_t)block;
    if (block) {
        mark(start - GRAIN, start, 1);
        mark(start + bytes, start + malloc_usable_size(block), 1);
    }
    return block;
}

/* A large block is rounded up to whole pages, and its guard with it. */
static void *unguarded(void *block) {
    uintptr_t start = (uintptr_t)block;
    if (block) {
        size_t usable = malloc_usable_size(block), tail = 2 * GUARD_BYTES + getpagesize();
        mark(start - GRAIN, start, 0);
        mark(usable > tail ? start + usable - tail : start, start + usable, 0);
    }
    return block;
}

void *malloc(size_t bytes) { return guarded(__libc_malloc(with_guard(bytes)), bytes); }

void *calloc(size_t count, size_t each) {
    size_t bytes;
    return __builtin_mul_overflow(count, each, &bytes) ? NULL : guarded(__libc_calloc(with_guard(bytes), 1), bytes);
}

void *realloc(void *old, size_t bytes) { return guarded(__libc_realloc(unguarded(old), with_guard(bytes)), bytes); }

void free(void *block) { __libc_free(unguarded(block)); }
