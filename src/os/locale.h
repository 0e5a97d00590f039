// The C library reads and writes numbers and words errors by the locale, which a program that
// embeds cmk may have chosen. Scripts must not depend on it.
#ifndef CMK_OS_LOCALE_H
#define CMK_OS_LOCALE_H

typedef struct OsLocale OsLocale;

// The "C" locale, or null if memory ran out.
OsLocale *os_locale_new(void);
void os_locale_free(OsLocale *locale);

// Makes this thread use the locale, and returns the one that it used before.
OsLocale *os_locale_use(OsLocale *locale);

#endif
