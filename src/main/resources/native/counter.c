/*
 * A Valgrind tool that counts instructions by thread and by site. A site is a straight stretch of code, kept apart by
 * the student's line on whose behalf it ran. At exit the counts go to the file "work", which language.Work reads.
 */
#include "pub_tool_basics.h"
#include "pub_tool_libcassert.h"
#include "pub_tool_libcbase.h"
#include "pub_tool_libcfile.h"
#include "pub_tool_libcprint.h"
#include "pub_tool_options.h"
#include "pub_tool_tooliface.h"
#include "pub_tool_vki.h"
#include "pub_tool_vkiscnums.h"

#include "pages.h"
#include "places.h"
#include "translations.h"

enum { LIVE_THREADS = 1024, LISTED_THREADS = 65536, CALLERS = 1 << 15, UNITS = 1 << 18 };

/* A site with fewer turns can never decide anything, and only its work is told. */
enum { FEWEST_TURNS = 16 };

/* An interpreter's launcher writes to this descriptor, which is never open, where the student's bytecode lies. */
enum { ANNOUNCEMENT = 1023 };

#ifdef VGA_amd64
enum { RETURN_ADDRESS_BYTES = 8 };
#else
enum { RETURN_ADDRESS_BYTES = 0 };
#endif

/* The row of the place that library code now works for, and the rows to go back to, by depth of stack. */
static struct caller { HWord row, *outer; } caller, caller_of[LIVE_THREADS];

static struct unit { HWord address, row; } units[UNITS];
static Bool interpreted, announced;

static ULong uncharged, divisions, counts[LISTED_THREADS];
static UInt listed_as[LIVE_THREADS], threads_made, running = 1;

static void switch_to(ThreadId thread, ULong blocks_done) {
    counts[listed_as[running]] += uncharged;
    uncharged = 0;
    caller_of[running].row = caller.row;
    running = thread % LIVE_THREADS;
    caller = caller_of[running];
}

/* Valgrind reuses the number of a thread that has ended. A new thread works for the line that made it. */
static void made(ThreadId parent, ThreadId child) {
    struct caller *own = &caller_of[child % LIVE_THREADS];
    threads_made += threads_made < LISTED_THREADS;
    listed_as[child % LIVE_THREADS] = threads_made - 1;
    own->row = caller.row;
    own->outer = own->outer ? own->outer : VG_(am_shadow_alloc)(CALLERS * sizeof(HWord));
    tl_assert(own->outer);
}

/* The announcement is a list of pairs: the address of a unit of bytecode, and the number of its place. */
static void before_call(ThreadId thread, UInt number, UWord *arguments, UInt count) {
    if (interpreted && !announced && number == __NR_write && arguments[0] == ANNOUNCEMENT) {
        announced = True;
        /* What came before is the same in every run, and would be most of the sites to tell. */
        VG_(memset)(places[0].row, 0, stretch_count * sizeof(ULong));
        const HWord *pair = (HWord *)arguments[1];
        for (UWord left = arguments[2] / (2 * sizeof *pair); left > 0; left--, pair += 2) {
            UInt place = pair[1] < PLACES ? pair[1] : 0;
            places[place].line = place;
            units[pair[0] / 2 % UNITS] = (struct unit){pair[0], row_of(place)};
        }
    }
}

static void after_call(ThreadId thread, UInt number, UWord *arguments, UInt count, SysRes result) {}

static IRSB *block;

static IRExpr *word(HWord value) { return mkIRExpr_HWord(value); }

static IRExpr *named(IRExpr *value) {
    IRTemp name = newIRTemp(block->tyenv, typeOfIRExpr(block->tyenv, value));
    addStmtToIRSB(block, IRStmt_WrTmp(name, value));
    return IRExpr_RdTmp(name);
}

static IRExpr *apply(IROp operation, IRExpr *left, IRExpr *right) {
    return named(IRExpr_Binop(operation, left, right));
}

static IRExpr *load(IRExpr *address) { return named(IRExpr_Load(Iend_LE, Ity_I64, address)); }

static void store(IRExpr *address, IRExpr *value) { addStmtToIRSB(block, IRStmt_Store(Iend_LE, address, value)); }

static void add(IRExpr *address, ULong amount) { store(address, apply(Iop_Add64, load(address), word(amount))); }

static void note_instruction(Addr address, UInt place) {
    struct piece *last = &pieces[piece_count - (piece_count > 0)];
    if (piece_count && last->stretch == stretch_count && last->place == place) {
        last->instructions++;
    } else {
        tl_assert(piece_count < PIECES && stretch_count < STRETCHES);
        pieces[piece_count++] = (struct piece){address, stretch_count, place, 1};
    }
}

/* Valgrind's operations that divide integers are numbered one after another. */
static void note_division(const IRStmt *statement) {
    const IRExpr *value = statement->tag == Ist_WrTmp ? statement->Ist.WrTmp.data : NULL;
    if (value && value->tag == Iex_Binop && Iop_DivU32 <= value->Iex.Binop.op && value->Iex.Binop.op <= Iop_ModS128) {
        pieces[piece_count - 1].divisions++;
    }
}

/* An interpreter's threads take turns, so they are told as one, which spares it a count in every stretch. */
static void end_stretch(IRExpr *row, ULong instructions) {
    if (instructions) {
        if (!interpreted) {
            add(word((HWord)&uncharged), instructions);
        }
        add(apply(Iop_Add64, row, word((HWord)&places[0].row[stretch_count++])), 1);
    }
}

/* An interpreter fetches bytecode by one or two bytes, so such a load from the student's shows the line it is on. */
static void follow_fetch(IRStmt *statement) {
    IRExpr *value = statement->tag == Ist_WrTmp ? statement->Ist.WrTmp.data : NULL;
    if (value && value->tag == Iex_Load && (value->Iex.Load.ty == Ity_I16 || value->Iex.Load.ty == Ity_I8)) {
        IRExpr *address = value->Iex.Load.addr;
        IRExpr *index = apply(Iop_And64, address, word(2 * (UNITS - 1)));
        IRExpr *unit = apply(Iop_Add64, apply(Iop_Shl64, index, IRExpr_Const(IRConst_U8(3))), word((HWord)units));
        IRExpr *own = apply(Iop_CmpEQ64, load(unit), address);
        IRExpr *row = load(apply(Iop_Add64, unit, word(sizeof(HWord))));
        store(word((HWord)&caller.row), named(IRExpr_ITE(own, row, load(word((HWord)&caller.row)))));
    }
}

static IRExpr *outer_row(const VexGuestLayout *layout, HWord pushed) {
    IRExpr *depth = apply(Iop_Add64, named(IRExpr_Get(layout->offset_SP, Ity_I64)), word(pushed));
    IRExpr *index = apply(Iop_And64, depth, word((CALLERS - 1) * sizeof(HWord)));
    return apply(Iop_Add64, load(word((HWord)&caller.outer)), index);
}

/* A call or a tail call by the student's code sets the place, and a return sets it back, as after a comparator. */
static void follow_jump(const VexGuestLayout *layout, UInt place) {
    IRExpr *row = word((HWord)&caller.row);
    if (block->jumpkind == Ijk_Ret) {
        store(row, load(outer_row(layout, 0)));
    } else if (block->jumpkind == Ijk_Call) {
        store(outer_row(layout, RETURN_ADDRESS_BYTES), load(row));
    }
    if (place) {
        const HChar *entered;
        HChar call[NAME_BYTES];
        Addr target = block->next->tag == Iex_Const ? block->next->Iex.Const.con->Ico.U64 : 0;
        Bool leaves = !function_at(target, call) || VG_(get_fnname_if_entry)(VG_(current_DiEpoch)(), target, &entered);
        if (block->jumpkind == Ijk_Call || (block->jumpkind == Ijk_Boring && target && leaves)) {
            UInt calling = places[place].call[0] ? place : place_for(places[place].line, call);
            row_of(calling);
            /* Looked up, since the row lies elsewhere in a later run that takes this translation. */
            store(row, load(word((HWord)&places[calling].distance)));
        }
    }
}

static IRSB *instrument(VgCallbackClosure *closure, IRSB *original, const VexGuestLayout *layout,
                        const VexGuestExtents *extents, const VexArchInfo *host, IRType guest_word, IRType host_word) {
    block = deepCopyIRSBExceptStmts(original);
    IRExpr *row = NULL;
    ULong instructions = 0;
    UInt place = 0;
    for (Int i = 0; i < original->stmts_used; i++) {
        IRStmt *statement = original->stmts[i];
        if (statement->tag == Ist_IMark) {
            row = row ? row : load(word((HWord)&caller.row));
            place = interpreted ? 0 : place_at(statement->Ist.IMark.addr);
            note_instruction(statement->Ist.IMark.addr, place);
            instructions++;
        } else if (statement->tag == Ist_Exit) {
            end_stretch(row, instructions);
            instructions = 0;
        }
        note_division(statement);
        addStmtToIRSB(block, statement);
        if (interpreted) {
            follow_fetch(statement);
        }
    }
    end_stretch(row, instructions);
    follow_jump(layout, place);
    return block;
}

static void tell_sites(VgFile *file, const struct place *called_from) {
    ULong slight = 0;
    for (const struct piece *piece = pieces; piece < pieces + piece_count; piece++) {
        ULong turns = called_from->row[piece->stretch];
        const struct place *place = piece->place ? &places[piece->place] : called_from;
        counts[0] += interpreted ? turns * piece->instructions : 0;
        divisions += turns * piece->divisions;
        if (turns >= FEWEST_TURNS || (turns && piece->place)) {
            /* A routine that is chosen for the processor, such as memmove, has no name where it is called. */
            HChar call[NAME_BYTES];
            if (interpreted || piece->place || place->call[0] || !function_at(piece->address, call)) {
                VG_(strcpy)(call, place->call);
            }
            VG_(fprintf)
            (file, "%u %lu %llu %llu %s\n", place->line, piece->address, turns, turns * piece->instructions, call);
        } else {
            slight += turns * piece->instructions;
        }
    }
    VG_(fprintf)(file, "%u 0 0 %llu \n", called_from->line, slight);
}

static void finish(Int exit_code) {
    counts[listed_as[running]] += uncharged;
    VG_(unlink)("/tmp/work");
    VgFile *file = VG_(fopen)("/tmp/work", VKI_O_WRONLY | VKI_O_CREAT | VKI_O_EXCL, VKI_S_IRUSR);
    if (file) {
        for (const struct place *place = places; place < places + PLACES; place++) {
            if (place->row) {
                tell_sites(file, place);
            }
        }
        for (UInt thread = 0; thread < (interpreted ? 1 : threads_made); thread++) {
            VG_(fprintf)(file, "%llu\n", counts[thread]);
        }
        VG_(fprintf)(file, "/%llu\n", divisions);
        VG_(fclose)(file);
    }
    end_translations();
}

/* Linked in place of Valgrind's check of its own translations, which takes an eighth of a short run. */
void __wrap_sanityCheckIRSB(void) {}

/* The same for its reading of how to unwind the stack, which takes a tenth and is never needed. */
void __wrap_vgModuleLocal_read_callframe_info_dwarf3(void) {}

static Bool take_option(const HChar *option) {
    static const HChar RECORDING[] = "--recording=";
    Bool interprets = !VG_(strcmp)(option, "--interpreted");
    Bool records = !VG_(strncmp)(option, RECORDING, sizeof RECORDING - 1);
    interpreted |= interprets;
    recording = records ? VG_(strtoll10)(option + sizeof RECORDING - 1, NULL) : recording;
    return interprets || records;
}

static void tell_options(void) {}

static void after_options(void) {
    row_of(0);
    begin_translations();
}

static void before_options(void) {
    prefer_huge_pages((Addr)__bss_start, _end - __bss_start);
    VG_(details_name)("counter");
    VG_(details_description)("instructions by thread and by site");
    VG_(details_copyright_author)("Part of Thrill");
    VG_(details_bug_reports_to)("Thrill's maintainers");
    VG_(details_avg_translation_sizeB)(220);
    VG_(basic_tool_funcs)(after_options, instrument, finish);
    VG_(needs_command_line_options)(take_option, tell_options, tell_options);
    VG_(needs_syscall_wrapper)(before_call, after_call);
    VG_(track_start_client_code)(switch_to);
    VG_(track_pre_thread_ll_create)(made);
}

VG_DETERMINE_INTERFACE_VERSION(before_options)
