// pkg-config's .pc files, at each strictness, with the versions and lists of packages in them.
#include "fuzz.h"

#include "formats/pc_file.h"
#include "formats/pc_version.h"

static void check_dependencies(Text list, Text version)
{
    PcRequirement requirement;
    size_t left = list.length;
    for (Text name; pc_dependency_next(&list, &name, &requirement); left = list.length) {
        REQUIRE(list.length < left);
        (void)pc_requirement_accepts(requirement, version);
        REQUIRE((pc_version_compare(version, requirement.version) < 0) ==
                (pc_version_compare(requirement.version, version) > 0));
    }
}

static void check_file(Text source, PcStrictness strictness)
{
    PcFile file = {0};
    Buffer text = {0};
    pc_file_define(&file, TEXT("pcfiledir"), TEXT("/lib"));
    if (pc_file_parse(&file, source, strictness, &text)) {
        Text version = pc_file_keyword(&file, "Version");
        REQUIRE(pc_version_compare(version, version) == 0);
        (void)pc_requirement_accepts(pc_requirement_parse(version), version);
        check_dependencies(pc_file_keyword(&file, "Requires"), version);
        pc_file_cflags(&file, false, &text);
        pc_file_cflags(&file, true, &text);
    } else {
        REQUIRE(text.length > 0);
    }
    buffer_free(&text);
    pc_file_free(&file);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    check_file(fuzz_text(data, size), PC_STRICT);
    check_file(fuzz_text(data, size), PC_PERMISSIVE);
    check_file(fuzz_text(data, size), PC_BEST_EFFORT);
    return 0;
}
