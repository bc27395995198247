/*
 * A Valgrind tool that only counts the instructions of each thread. Cachegrind does the same for the whole process,
 * but starts several times more slowly. At exit the counts go to the file "work", one a line in order of creation.
 */
#include "pub_tool_basics.h"
#include "pub_tool_libcassert.h"
#include "pub_tool_libcbase.h"
#include "pub_tool_libcfile.h"
#include "pub_tool_libcprint.h"
#include "pub_tool_options.h"
#include "pub_tool_tooliface.h"
#include "pub_tool_vki.h"

enum { LIVE_THREADS = 1024, LISTED_THREADS = 65536 };

static ULong uncharged, counts[LISTED_THREADS];
static UInt place_of[LIVE_THREADS], threads_made, running;

static void switch_to(ThreadId thread, ULong blocks_done) {
    counts[running] += uncharged;
    uncharged = 0;
    running = place_of[thread % LIVE_THREADS];
}

/* Valgrind reuses the number of a thread that has ended, so each thread gets a place of its own. */
static void made(ThreadId parent, ThreadId child) {
    threads_made += threads_made < LISTED_THREADS;
    place_of[child % LIVE_THREADS] = threads_made - 1;
}

static void charge(IRSB *block, ULong instructions) {
    if (instructions) {
        IRExpr *address = mkIRExpr_HWord((HWord)&uncharged);
        IRTemp before = newIRTemp(block->tyenv, Ity_I64), after = newIRTemp(block->tyenv, Ity_I64);
        addStmtToIRSB(block, IRStmt_WrTmp(before, IRExpr_Load(Iend_LE, Ity_I64, address)));
        addStmtToIRSB(block, IRStmt_WrTmp(after, IRExpr_Binop(Iop_Add64, IRExpr_RdTmp(before),
                                                              IRExpr_Const(IRConst_U64(instructions)))));
        addStmtToIRSB(block, IRStmt_Store(Iend_LE, address, IRExpr_RdTmp(after)));
    }
}

static IRSB *instrument(VgCallbackClosure *closure, IRSB *original, const VexGuestLayout *layout,
                        const VexGuestExtents *extents, const VexArchInfo *host, IRType guest_word, IRType host_word) {
    IRSB *counted = deepCopyIRSBExceptStmts(original);
    ULong instructions = 0;
    for (Int i = 0; i < original->stmts_used; i++) {
        IRStmt *statement = original->stmts[i];
        instructions += statement->tag == Ist_IMark;
        if (statement->tag == Ist_Exit) {
            charge(counted, instructions);
            instructions = 0;
        }
        addStmtToIRSB(counted, statement);
    }
    charge(counted, instructions);
    return counted;
}

static void finish(Int exit_code) {
    counts[running] += uncharged;
    VG_(unlink)("/tmp/work");
    Int file = VG_(fd_open)("/tmp/work", VKI_O_WRONLY | VKI_O_CREAT | VKI_O_EXCL, VKI_S_IRUSR);
    for (UInt place = 0; place < threads_made; place++) {
        HChar line[32];
        VG_(write)(file, line, VG_(sprintf)(line, "%llu\n", counts[place]));
    }
}

static void after_options(void) {}

static void before_options(void) {
    VG_(details_name)("counter");
    VG_(details_description)("instructions by thread");
    VG_(details_copyright_author)("Part of Thrill");
    VG_(details_bug_reports_to)("Thrill's maintainers");
    VG_(basic_tool_funcs)(after_options, instrument, finish);
    VG_(track_start_client_code)(switch_to);
    VG_(track_pre_thread_ll_create)(made);
}

VG_DETERMINE_INTERFACE_VERSION(before_options)
