// Embeds cmk: adds a command, runs a script in two interpreters, and reads a variable from each.
#include <cmk/cmk.h>
#include <stdio.h>

// next_ticket(<out-var>)
static cmk_status next_ticket(cmk_interp *cmk, size_t count, const cmk_text *args, void *context)
{
    if (count != 1)
        return cmk_fail(cmk, "next_ticket() needs the name of one variable");
    int *last = (int *)context;
    char number[16];
    (void)snprintf(number, sizeof number, "%d", ++*last);
    return cmk_set(cmk, args[0].bytes, cmk_string(number));
}

static cmk_status greet(cmk_interp *cmk, const char *name, int *last_ticket)
{
    const char *script = "next_ticket(ticket)\n"
                         "string(TOUPPER \"${name} has ticket ${ticket}\" greeting)\n";
    cmk_add_command(cmk, "next_ticket", next_ticket, last_ticket);
    cmk_set(cmk, "name", cmk_string(name));
    // Had memory run out in an earlier call, or in cmk_new(), this one would say so too.
    return cmk_run_text(cmk, "greet.cmake", cmk_string(script));
}

int main(void)
{
    int last_ticket = 0;
    cmk_interp *first = cmk_new();
    cmk_interp *second = cmk_new();
    cmk_status status = greet(first, "north", &last_ticket);
    if (status == CMK_OK)
        status = greet(second, "south", &last_ticket);
    if (status == CMK_OK)
        printf("%s\n%s\n", cmk_get(first, "greeting").bytes, cmk_get(second, "greeting").bytes);
    cmk_free(first);
    cmk_free(second);
    return status == CMK_OK ? 0 : 1;
}
