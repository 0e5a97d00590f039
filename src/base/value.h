// Value: the one data type of the language, a reference-counted string of bytes.
//
// The text is the truth. Beside it sit facts that are found on demand and always equal what a fresh
// look at the text would give, so a number is parsed, a name hashed and a list split only once.
//
// Ownership: functions that return a Value give the caller a reference, unless they say "borrowed".
// Parameters are borrowed, unless the function is said to "consume" them.
#ifndef CMK_BASE_VALUE_H
#define CMK_BASE_VALUE_H

#include "base/buffer.h"
#include "base/symbol.h"

// Things that a text may contain, which decide whether it can be passed on without a closer look.
typedef enum {
    TRAIT_SEMICOLON = 1 << 0,
    TRAIT_BRACKET = 1 << 1, // [ or ]
    TRAIT_BACKSLASH = 1 << 2,
    TRAIT_DOLLAR = 1 << 3,
    TRAIT_DOUBLE_SEMICOLON = 1 << 4,
    TRAIT_NUL = 1 << 5,
    TRAITS_ALL = (1 << 6) - 1,
} Trait;

typedef enum { INTEGER_UNKNOWN, INTEGER_YES, INTEGER_NO } IntegerFact;

typedef enum {
    STORAGE_INLINE, // In the value itself.
    STORAGE_BLOCK,  // In a block that the value owns, with room to grow.
    STORAGE_SUFFIX, // The tail of another value's block.
} Storage;

enum { VALUE_INLINE_SIZE = 40 };

// Outside base/, read `bytes` and `length` and leave the rest to the functions below.
typedef struct Value {
    char *bytes; // Followed by a NUL, so it also serves as a C string.
    size_t length;
    uint32_t references;
    uint8_t storage;      // A Storage.
    uint8_t integer_fact; // An IntegerFact.
    uint8_t traits_known;
    uint8_t traits_present;
    int64_t integer;
    Symbol *symbol;          // Pinned.
    struct ListIndex *index; // See list.c. One allocation.
    union {
        char inline_bytes[VALUE_INLINE_SIZE];
        struct {
            char *start; // Before `bytes` once the front has been dropped.
            char *end;
        } block;
        struct Value *whole;
        struct Value *next_spare;
    };
} Value;

Value *value_new(Text text);
Value *value_from_integer(int64_t number);

// Takes over the buffer's contents and leaves it freed.
Value *value_from_buffer(Buffer *buffer);

// The bytes from `start` up to `end`. A long suffix shares its storage instead of being copied.
Value *value_slice(Value *value, size_t start, size_t end);

static inline Value *value_retain(Value *value)
{
    value->references++;
    return value;
}

// The same for a value that may be null.
static inline Value *value_retain_if_any(Value *value)
{
    return value ? value_retain(value) : NULL;
}

void value_destroy(Value *value);

// Accepts null.
static inline void value_release(Value *value)
{
    if (value && --value->references == 0)
        value_destroy(value);
}

// Consumes `value` and stores it in `slot`, releasing what was there. Either may be null.
static inline void value_replace(Value **slot, Value *value)
{
    Value *old = *slot;
    *slot = value;
    value_release(old);
}

// Frees the cells that this thread keeps for reuse.
void value_free_spares(void);

static inline Text value_text(const Value *value)
{
    return (Text){value->bytes, value->length};
}

// The text of a value that may be null, as an undefined variable expands: empty.
static inline Text value_text_or_empty(const Value *value)
{
    return value ? value_text(value) : TEXT("");
}

static inline bool value_is(const Value *value, const char *string)
{
    return text_is(value_text(value), string);
}

static inline bool value_owns_bytes(const Value *value)
{
    return value->storage != STORAGE_SUFFIX;
}

// Changing a value: each of these consumes `value` and returns the result. That is the same object
// if nobody else held it, which makes a series of changes cheap, and otherwise a copy.

// `text` must not lie in `value`, unless the caller holds a second reference.
Value *value_append(Value *value, Text text);
Value *value_prepend(Value *value, Text text);

Value *value_drop_front(Value *value, size_t count);
Value *value_truncate(Value *value, size_t length);

// `value` may be null.
Value *value_assign_integer(Value *value, int64_t number);

// Facts.

void value_find_traits(Value *value, unsigned traits);

// Whether the text has any of these traits.
static inline bool value_has(Value *value, unsigned traits)
{
    if (UNLIKELY(traits & ~(unsigned)value->traits_known))
        value_find_traits(value, traits);
    return value->traits_present & traits;
}

void value_find_integer(Value *value);

// Whether the text is an integer in its one usual spelling ("-7", not "+7", "07" or " 7").
static inline bool value_as_canonical_integer(Value *value, int64_t *number)
{
    if (UNLIKELY(value->integer_fact == INTEGER_UNKNOWN))
        value_find_integer(value);
    *number = value->integer;
    return value->integer_fact == INTEGER_YES;
}

// Whether the text is an integer in any spelling that integer_parse() accepts.
bool value_as_integer(Value *value, int64_t *number);

// The symbol that the text names, valid for as long as the value is held and unchanged.
static inline Symbol *value_intern(Value *value, Symbols *symbols)
{
    if (UNLIKELY(!value->symbol))
        value->symbol = symbol_pin(symbol_intern(symbols, value_text(value)));
    return value->symbol;
}

// The same, but null if there is no such symbol yet.
static inline Symbol *value_find_symbol(Value *value, const Symbols *symbols)
{
    if (!value->symbol && (value->symbol = symbol_find(symbols, value_text(value))))
        symbol_pin(value->symbol);
    return value->symbol;
}

#endif
