// JSON documents as string(JSON) reads and writes them.
//
// Reading is as lenient as CMake's: it allows comments, a comma before a closing bracket, loosely
// spelt numbers, and anything at all after the first value.
#ifndef CMK_FORMATS_JSON_H
#define CMK_FORMATS_JSON_H

#include "base/arena.h"
#include "base/buffer.h"

// How many arrays and objects may be open at once.
#define JSON_MAX_NESTING 1000

typedef enum {
    JSON_NULL,
    JSON_BOOLEAN,
    JSON_INTEGER,
    JSON_REAL,
    JSON_STRING,
    JSON_ARRAY,
    JSON_OBJECT,
} JsonKind;

typedef struct {
    JsonKind kind;
    union {
        bool truth;
        struct {
            uint64_t magnitude;
            bool is_negative; // Never for zero.
        } integer;
        double real;
        Text string;
        struct { // An object's entries are sorted by name, and no name comes twice.
            struct JsonEntry *entries;
            size_t count;
        };
    };
} Json;

typedef struct JsonEntry {
    Text name; // Empty in an array.
    Json value;
} JsonEntry;

typedef enum {
    JSON_NO_VALUE,
    JSON_NO_NAME,
    JSON_NO_COLON,
    JSON_OPEN_OBJECT,
    JSON_OPEN_ARRAY,
    JSON_OPEN_STRING,
    JSON_BAD_NUMBER,
    JSON_BAD_ESCAPE,
    JSON_SHORT_UNICODE,
    JSON_BAD_UNICODE,
    JSON_SHORT_SURROGATE,
    JSON_LONE_SURROGATE,
    JSON_TOO_DEEP,
} JsonFault;

// Offsets into the text.
typedef struct {
    JsonFault fault;
    size_t start; // Of the token at fault.
    size_t stop;  // Where reading it stopped.
} JsonError;

// The result points into both `text` and `arena`, so it lasts only as long as they do.
bool json_parse(Text text, Arena *arena, Json *json, JsonError *error);

// Both count from 1. A byte-order mark takes no column.
typedef struct {
    size_t line, column;
} JsonPosition;

JsonPosition json_position(Text text, size_t offset);

// Appends the value, indented by two spaces a level and with short arrays on one line.
void json_write(Buffer *out, const Json *json);

static inline bool json_is_container(const Json *json)
{
    return json->kind == JSON_ARRAY || json->kind == JSON_OBJECT;
}

// "NULL", "BOOLEAN", "NUMBER", "STRING", "ARRAY" or "OBJECT".
const char *json_type_name(const Json *json);

// An integer never equals a real number: 1 differs from 1.0.
bool json_equal(const Json *a, const Json *b);

// Whether the object has a member of this name. `position` is where it is, or where it would go.
bool json_find(const Json *object, Text name, size_t *position);

// An entry must go into an object at the position that json_find() gave for its name.
void json_insert(Json *container, size_t position, JsonEntry entry, Arena *arena);
void json_remove(Json *container, size_t position);

#endif
