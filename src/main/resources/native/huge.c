/*
 * Preloaded into compilers and JVMs, to ask for huge pages. On a virtual machine the faults of small ones can be half
 * of a short run. A JVM's heap is left alone, since it is mapped at a chosen address, so its size is measured as
 * finely.
 */
#define _GNU_SOURCE
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { HUGE_PAGE = 2 << 20 };

static void *map(void *at, size_t length, int access, int flags, int file, off_t offset) {
    return (void *)syscall(SYS_mmap, at, length, access, flags, file, offset);
}

/* A large file that is mapped to be written on, such as a precompiled header or a class archive, is read in instead. */
void *mmap(void *at, size_t length, int access, int flags, int file, off_t offset) {
    int own = (access & PROT_WRITE) && (flags & MAP_TYPE) == MAP_PRIVATE;
    int read_in = own && !(flags & MAP_ANONYMOUS) && length >= HUGE_PAGE;
    void *start = map(at, length, access, read_in ? flags | MAP_ANONYMOUS : flags, read_in ? -1 : file, offset);
    if (start != MAP_FAILED && (read_in || (own && !at))) {
        madvise(start, length, MADV_HUGEPAGE);
        if (read_in && pread(file, start, length, offset) < 0) {
            return map(start, length, access, flags | MAP_FIXED, file, offset);
        }
    }
    return start;
}

void *mmap64(void *at, size_t length, int access, int flags, int file, off_t offset) __attribute__((alias("mmap")));
