/* Linked into every C and C++ program, to tell a stack overflow and a failed allocation from other crashes. */
#define _GNU_SOURCE
#include <signal.h>
#include <stdint.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static char spare_stack[1 << 16];
static uintptr_t stack_top, stack_bytes;

static void say(const char *line) {
    if (write(2, line, strlen(line)) < 0) {
        return;
    }
}

/* One large local array can jump far past the end of the stack, so anything within 16 GiB below it counts. */
static void on_fault(int number, siginfo_t *fault, void *context) {
    (void)context;
    uintptr_t depth = stack_top - (uintptr_t)fault->si_addr;
    if (gettid() == getpid() && depth > stack_bytes - stack_bytes / 16 && depth < stack_bytes + (16ULL << 30)) {
        say("\n[stack overflow]\n");
    }
    raise(number);
}

__attribute__((constructor)) static void prepare(void) {
    struct rlimit stack;
    getrlimit(RLIMIT_STACK, &stack);
    stack_top = (uintptr_t)&stack;
    stack_bytes = stack.rlim_cur;
    sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL);
    sigaction(SIGSEGV,
              &(struct sigaction){.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND}, NULL);
}

static void *noted(void *block, int wanted) {
    if (!block && wanted) {
        say("\n[allocation failed]\n");
    }
    return block;
}

void *__real_malloc(size_t), *__real_calloc(size_t, size_t), *__real_realloc(void *, size_t);

void *__wrap_malloc(size_t size) { return noted(__real_malloc(size), size > 0); }

void *__wrap_calloc(size_t count, size_t size) { return noted(__real_calloc(count, size), count > 0 && size > 0); }

void *__wrap_realloc(void *old, size_t size) { return noted(__real_realloc(old, size), size > 0); }
