// JSON: whatever can be read can be searched, and written so that it reads again.
#include "fuzz.h"

#include "formats/json.h"

static void check_members(const Json *json)
{
    for (size_t i = 0; json_is_container(json) && i < json->count; i++) {
        size_t position;
        if (json->kind == JSON_OBJECT)
            REQUIRE(json_find(json, json->entries[i].name, &position) && position == i);
        check_members(&json->entries[i].value);
    }
}

static void check_rewriting(const Json *json, Arena *arena)
{
    Buffer written = {0};
    json_write(&written, json);
    Json again;
    JsonError error;
    REQUIRE(json_parse(buffer_text(&written), arena, &again, &error));
    REQUIRE(strcmp(json_type_name(json), json_type_name(&again)) == 0);
    buffer_free(&written);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Text text = fuzz_text(data, size);
    Arena arena = {0};
    Json json;
    JsonError error;
    if (json_parse(text, &arena, &json, &error)) {
        REQUIRE(json_equal(&json, &json));
        check_members(&json);
        check_rewriting(&json, &arena);
    } else {
        REQUIRE(error.start <= size && error.stop <= size);
        REQUIRE(json_position(text, error.start).line <= json_position(text, error.stop).line);
    }
    arena_free(&arena);
    return 0;
}
