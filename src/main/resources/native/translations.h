/*
 * Most of a short run goes on translating the same code as the run before. A run that is offered no translations can
 * leave its own in a file, and later runs take one from there wherever the same bytes lie at the same address.
 */
#include "libvex.h"

enum { SLOTS = 1 << 18, TRANSLATED_BYTES = 96 << 20 };
static const HChar OFFERED[] = "/box/translations", RECORDED[] = "/tmp/translations";

/* Its code is the translation, and then the original. */
struct translation {
    VexGuestExtents original;
    VexTranslateResult result;
    Int length;
    UChar code[];
};

/* The file holds the used part of this, and then the pieces and places that its translations count. */
static struct store {
    ULong *first_row;
    UInt processor, piece_count, stretch_count, place_count, used;
    UInt slots[SLOTS];
    _Alignas(struct translation) UChar bytes[TRANSLATED_BYTES];
} * store_of_run;

/* The largest file that this run may leave; 0 if it records nothing. */
static Long recording;

extern SysRes VG_(am_mmap_file_float_valgrind)(SizeT length, UInt access, Int file, Off64T offset);
extern Long VG_(fsize)(Int file);
extern VexTranslateResult __real_LibVEX_Translate(VexTranslateArgs *);

static struct translation *translation_at(UInt offset) { return (struct translation *)(store_of_run->bytes + offset); }

/* Offset 0 is never used, and marks a free slot. */
static UInt *slot_for(Addr address) {
    UInt at = address * 0x9e3779b97f4a7c15 >> 40, *slots = store_of_run->slots;
    while (slots[at % SLOTS] && translation_at(slots[at % SLOTS])->original.base[0] != address) {
        at++;
    }
    return &slots[at % SLOTS];
}

/* The rows that the kept places had are made anew. */
static void restore_places(const UChar *kept) {
    piece_count = store_of_run->piece_count;
    stretch_count = store_of_run->stretch_count;
    place_count = store_of_run->place_count;
    VG_(memcpy)(pieces, kept, piece_count * sizeof *pieces);
    const struct place *place = (const struct place *)(kept + piece_count * sizeof *pieces);
    for (UInt number = 1; number < place_count; number++) {
        places[number].line = place[number].line;
        VG_(strcpy)(places[number].call, place[number].call);
        if (place[number].row) {
            row_of(number);
        }
    }
}

static SizeT stored_bytes(const struct store *store) { return offsetof(struct store, bytes) + store->used; }

static SizeT file_bytes(const struct store *store) {
    return stored_bytes(store) + store->piece_count * sizeof *pieces + store->place_count * sizeof *places;
}

/* The translations hold the first row's address, and a file that was cut short is of no use. */
static void take_translations(Int file) {
    Long length = VG_(fsize)(file);
    SysRes mapped = VG_(am_mmap_file_float_valgrind)(length, VKI_PROT_READ, file, 0);
    struct store *store = (struct store *)sr_Res(mapped);
    if (!sr_isError(mapped) && store->first_row == places[0].row && length == file_bytes(store)) {
        store_of_run = store;
        restore_places(store->bytes + store->used);
    }
}

static void begin_translations(void) {
    Int file = VG_(fd_open)(OFFERED, VKI_O_RDONLY, 0);
    if (file >= 0) {
        recording = 0;
        take_translations(file);
        VG_(close)(file);
    } else if (recording) {
        store_of_run = VG_(am_shadow_alloc)(sizeof *store_of_run);
        tl_assert(store_of_run);
        store_of_run->first_row = places[0].row;
        store_of_run->used = sizeof(Addr);
    }
}

static void end_translations(void) {
    if (!recording) {
        return;
    }
    store_of_run->piece_count = piece_count;
    store_of_run->stretch_count = stretch_count;
    store_of_run->place_count = place_count;
    Bool fits = file_bytes(store_of_run) <= recording;
    Int file = fits ? VG_(fd_open)(RECORDED, VKI_O_WRONLY | VKI_O_CREAT | VKI_O_EXCL, VKI_S_IRUSR) : -1;
    if (file >= 0) {
        VG_(write)(file, store_of_run, stored_bytes(store_of_run));
        VG_(write)(file, pieces, piece_count * sizeof *pieces);
        VG_(write)(file, places, place_count * sizeof *places);
        VG_(close)(file);
    }
}

static void record(const VexTranslateArgs *asked, VexTranslateResult result) {
    const VexGuestExtents *original = asked->guest_extents;
    UInt size = VG_ROUNDUP(sizeof(struct translation) + original->len[0] + *asked->host_bytes_used, sizeof(Addr));
    if (result.status == VexTransOK && original->n_used == 1 && store_of_run->used + size <= TRANSLATED_BYTES) {
        struct translation *kept = translation_at(store_of_run->used);
        *kept = (struct translation){*original, result, *asked->host_bytes_used};
        VG_(memcpy)(kept->code + kept->length, asked->guest_bytes, original->len[0]);
        VG_(memcpy)(kept->code, asked->host_bytes, kept->length);
        *slot_for(original->base[0]) = store_of_run->used;
        store_of_run->used += size;
        store_of_run->processor = asked->archinfo_host.hwcaps;
    }
}

static Bool still_fits(const struct translation *kept, const VexTranslateArgs *asked) {
    return store_of_run->processor == asked->archinfo_host.hwcaps &&
           VG_(am_is_valid_for_client)(asked->guest_bytes_addr, kept->original.len[0], VKI_PROT_READ) &&
           !VG_(memcmp)(kept->code + kept->length, asked->guest_bytes, kept->original.len[0]);
}

/* Linked in place of the translator. Code that Valgrind redirects has a preamble, and is never kept. */
VexTranslateResult __wrap_LibVEX_Translate(VexTranslateArgs *asked) {
    Bool ordinary = store_of_run && !asked->preamble_function && asked->disp_cp_xindir;
    UInt offset = ordinary ? *slot_for(asked->guest_bytes_addr) : 0;
    const struct translation *kept = offset ? translation_at(offset) : NULL;
    if (kept && still_fits(kept, asked)) {
        *asked->guest_extents = kept->original;
        *asked->host_bytes_used = kept->length;
        VG_(memcpy)(asked->host_bytes, kept->code, kept->length);
        return kept->result;
    }
    VexTranslateResult result = __real_LibVEX_Translate(asked);
    if (ordinary && recording) {
        record(asked, result);
    }
    return result;
}
