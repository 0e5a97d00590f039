#include "os/home.h"

#include "os/file.h"

enum { FIELDS_BETWEEN_NAME_AND_HOME = 4 };

static bool find_home(Text accounts, Text user, Buffer *out)
{
    while (accounts.length > 0) {
        Text fields = text_cut(&accounts, '\n');
        if (!text_equal(text_cut(&fields, ':'), user))
            continue;
        for (int i = 0; i < FIELDS_BETWEEN_NAME_AND_HOME; i++)
            text_cut(&fields, ':');
        buffer_append(out, text_cut(&fields, ':'));
        return true;
    }
    return false;
}

bool os_home_directory(const Environment *environment, Text user, Buffer *out)
{
    if (user.length == 0) {
        const char *home = environment_get(environment, TEXT("HOME"));
        if (home)
            buffer_append_string(out, home);
        return home != NULL;
    }
    Buffer accounts = {0};
    bool found =
        os_read_file("/etc/passwd", &accounts) == 0 && find_home(buffer_text(&accounts), user, out);
    buffer_free(&accounts);
    return found;
}
