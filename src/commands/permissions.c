#include "commands/permissions.h"

#include "commands/keywords.h"

// In the order of their bits in a file's mode, from the lowest.
static const Keyword permission_words[] = {
    {"WORLD_EXECUTE"}, {"WORLD_WRITE"}, {"WORLD_READ"},    {"GROUP_EXECUTE"},
    {"GROUP_WRITE"},   {"GROUP_READ"},  {"OWNER_EXECUTE"}, {"OWNER_WRITE"},
    {"OWNER_READ"},    {"SETGID"},      {"SETUID"},        {0},
};

// The sticky bit, which lies between the owner's bits and SETGID, has no word.
enum { STICKY_BIT = 9 };

Status permissions_parse(Interp *interp, Args words, unsigned *permissions)
{
    *permissions = 0;
    for (size_t i = 0; i < words.count; i++) {
        size_t index;
        Status status =
            keyword_choose(interp, permission_words, words.items[i], "permission", &index);
        if (status)
            return status;
        *permissions |= 1U << (index < STICKY_BIT ? index : index + 1);
    }
    return STATUS_OK;
}
