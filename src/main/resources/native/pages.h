/* Valgrind sets up tables of many megabytes at each start. On small pages, their faults are half of a short run. */
#include "pub_tool_aspacemgr.h"

enum { ADVICE_HUGE_PAGES = 14, SMALL_PAGE = 4096, HUGE_PAGE = 2 << 20 };

extern char __bss_start[], _end[];
extern SysRes VG_(do_syscall)(UWord, RegWord, RegWord, RegWord, RegWord, RegWord, RegWord, RegWord, RegWord);
extern SysRes __real_vgPlain_am_mmap_anon_float_valgrind(SizeT length);

/* A kernel that has none refuses, and nothing is lost but time. */
static void prefer_huge_pages(Addr start, SizeT length) {
    Addr page = start & -(Addr)SMALL_PAGE;
    VG_(do_syscall)(__NR_madvise, page, length + start - page, ADVICE_HUGE_PAGES, 0, 0, 0, 0, 0);
}

/* Linked in place of the call by which Valgrind gets memory for itself. The program's own memory is left alone. */
SysRes __wrap_vgPlain_am_mmap_anon_float_valgrind(SizeT length) {
    SizeT whole = VG_ROUNDUP(length, HUGE_PAGE);
    SysRes mapped = __real_vgPlain_am_mmap_anon_float_valgrind(whole + HUGE_PAGE);
    if (!sr_isError(mapped)) {
        mapped._val = VG_ROUNDUP(sr_Res(mapped), HUGE_PAGE);
        prefer_huge_pages(sr_Res(mapped), whole);
    }
    return mapped;
}
