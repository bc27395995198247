/*
 * Most of an interpreter's short run goes on translating the same code as the run before. A rehearsal keeps its
 * translations in a file, and later runs take one from there wherever the same bytes lie at the same address.
 */
#include "libvex.h"

enum { SLOTS = 1 << 18, TRANSLATED_BYTES = 96 << 20 };
static const HChar REHEARSED[] = "/box/translations", RECORDED[] = "/tmp/translations";

/* Its code is the translation, and then the original. */
struct translation {
    VexGuestExtents original;
    VexTranslateResult result;
    Int length;
    UChar code[];
};

/* The file holds the used part of this, and then the pieces that its translations count. */
static struct store {
    ULong *first_row;
    UInt processor, piece_count, stretch_count, used;
    UInt slots[SLOTS];
    _Alignas(struct translation) UChar bytes[TRANSLATED_BYTES];
} * store_of_run;

static Bool recording;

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

static Bool read_exactly(Int file, void *into, Int length) { return VG_(read)(file, into, length) == length; }

static void begin_translations(void) {
    Int file = VG_(fd_open)(REHEARSED, VKI_O_RDONLY, 0);
    if (file < 0 && !recording) {
        return;
    }
    struct store *store = zeroed_huge_pages(sizeof *store);
    if (recording) {
        store->first_row = places[0].row;
        store->used = sizeof(Addr);
        store_of_run = store;
        return;
    }
    /* The translations hold the first row's address. */
    if (read_exactly(file, store, offsetof(struct store, bytes)) && store->first_row == places[0].row &&
        read_exactly(file, store->bytes, store->used) &&
        read_exactly(file, pieces, store->piece_count * sizeof *pieces)) {
        piece_count = store->piece_count;
        stretch_count = store->stretch_count;
        store_of_run = store;
    }
    VG_(close)(file);
}

static void end_translations(void) {
    Int file = recording ? VG_(fd_open)(RECORDED, VKI_O_WRONLY | VKI_O_CREAT | VKI_O_EXCL, VKI_S_IRUSR) : -1;
    if (file >= 0) {
        store_of_run->piece_count = piece_count;
        store_of_run->stretch_count = stretch_count;
        VG_(write)(file, store_of_run, offsetof(struct store, bytes) + store_of_run->used);
        VG_(write)(file, pieces, piece_count * sizeof *pieces);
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
