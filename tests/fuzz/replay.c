// Stands in for libFuzzer in ordinary builds: gives the target each file on the command line.
#include "fuzz.h"

#include "base/memory.h"
#include "base/value.h"
#include "os/file.h"

static void replay(const char *path)
{
    (void)fprintf(stderr, "%s\n", path);
    Buffer file = {0};
    REQUIRE(os_read_file(path, &file) == 0);
    // With nothing after the input, a sanitizer sees any read past its end.
    uint8_t *data = memory_allocate(file.length);
    memcpy(data, buffer_text(&file).bytes, file.length);
    LLVMFuzzerTestOneInput(data, file.length);
    free(data);
    buffer_free(&file);
}

int main(int argc, char *argv[])
{
    REQUIRE(argc > 1);
    for (int i = 1; i < argc; i++)
        replay(argv[i]);
    value_free_spares();
    return EXIT_SUCCESS;
}
