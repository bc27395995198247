/* A place is a line of the student's, with the library routine that it calls there, if any. Place 0 is no line. */
#include "pub_tool_debuginfo.h"
#include "pub_tool_mallocfree.h"

enum { PLACES = 2048, STRETCHES = 1 << 18, PIECES = 1 << 19, NAME_BYTES = 48 };
static const HChar OWN_FOLDER[] = " (/box/program/";

/* A row counts each stretch of code that ran on the place's behalf. */
static struct place {
    UInt line;
    HChar call[NAME_BYTES];
    ULong *row;
    HWord distance;
} places[PLACES];
static UInt place_count = 1;

/* A stretch has a piece for each place that its instructions belong to. Those of place 0 belong to their caller. */
static struct piece {
    Addr address;
    UInt stretch;
    UShort place, instructions, divisions;
} pieces[PIECES];
static UInt piece_count, stretch_count;

/* Rows are named by their distance from the first, so that memory which is still zero names a row too. */
static HWord row_of(UInt place) {
    if (!places[place].row) {
        places[place].row = VG_(am_shadow_alloc)(STRETCHES * sizeof(ULong));
        tl_assert(places[place].row);
        places[place].distance = (HWord)places[place].row - (HWord)places[0].row;
    }
    return places[place].distance;
}

static UInt place_for(UInt line, const HChar *call) {
    for (UInt place = place_count - 1; place > 0; place--) {
        if (places[place].line == line && !VG_(strcmp)(places[place].call, call)) {
            return place;
        }
    }
    if (place_count == PLACES) {
        return 0;
    }
    places[place_count].line = line;
    VG_(strcpy)(places[place_count].call, call);
    return place_count++;
}

/* A function's own name, without its result, scope, template arguments or parameters. */
static void bare_name(const HChar *full, HChar *name) {
    Int length = 0, depth = 0;
    for (; *full && (depth || (*full != '(' && VG_(strncmp)(full, " (", 2))); full++) {
        if (!depth && !VG_(strncmp)(full, "operator", 8)) {
            for (length = 0; *full && *full != ' ' && *full != '(' && length < 10; full++) {
                name[length++] = *full;
            }
            break;
        }
        depth += (*full == '<') - (*full == '>');
        if (!depth && (*full == ':' || *full == ' ')) {
            length = 0;
        } else if (!depth && *full != '>' && length < NAME_BYTES - 1) {
            name[length++] = *full;
        }
    }
    name[length] = 0;
}

static Bool function_at(Addr address, HChar *name) {
    const HChar *full;
    Bool known = VG_(get_fnname)(VG_(current_DiEpoch)(), address, &full);
    bare_name(known ? full : "", name);
    return known;
}

/* The innermost line of the student's among the calls that were inlined here, with the library routine inside it. */
static UInt place_at(Addr address) {
    DiEpoch now = VG_(current_DiEpoch)();
    UInt line, place = 0;
    if (!VG_(get_linenum)(now, address, &line)) {
        return 0;
    }
    HChar inside[NAME_BYTES] = "";
    InlIPCursor *inlined = VG_(new_IIPC)(now, address);
    do {
        /* It reads "0xADDRESS: FUNCTION (FILE:LINE)". */
        const HChar *frame = VG_(describe_IP)(now, address, inlined);
        if (VG_(strstr)(frame, OWN_FOLDER)) {
            place = place_for(VG_(strtoll10)(VG_(strrchr)(frame, ':') + 1, NULL), inside);
        } else {
            bare_name(VG_(strchr)(frame, ' ') + 1, inside);
        }
    } while (!place && VG_(next_IIPC)(inlined));
    VG_(delete_IIPC)(inlined);
    return place;
}
