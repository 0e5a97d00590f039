#include "os/locale.h"

#include <locale.h>

OsLocale *os_locale_new(void)
{
    return (OsLocale *)newlocale(LC_ALL_MASK, "C", (locale_t)0);
}

void os_locale_free(OsLocale *locale)
{
    freelocale((locale_t)locale);
}

OsLocale *os_locale_use(OsLocale *locale)
{
    return (OsLocale *)uselocale((locale_t)locale);
}
