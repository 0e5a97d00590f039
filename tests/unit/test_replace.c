#include "unit.h"

#include <unistd.h>

#include "os/directory.h"
#include "os/replace.h"
#include "os/stream.h"

// Each test runs in an empty directory.
static int enter_scratch(void **state)
{
    Temporary *scratch;
    if (os_temporary_directory(os_temporary_root(&(Environment){0}), &scratch))
        return -1;
    *state = scratch;
    return chdir(temporary_path(scratch));
}

static int leave_scratch(void **state)
{
    return chdir("/") || temporary_remove(*state);
}

static void assert_holds(const char *path, const char *expected)
{
    Buffer contents = {0};
    assert_int_equal(os_read_file(path, &contents), 0);
    assert_text(buffer_text(&contents), expected);
    buffer_free(&contents);
}

static size_t count_entries(void)
{
    Values names = {0};
    assert_int_equal(os_list_directory(".", &names), 0);
    size_t count = names.count;
    values_free(&names);
    return count;
}

TEST(a_replaced_file_keeps_its_permissions)
{
    assert_int_equal(os_replace_file("f", KEEP_LINKS, TEXT("old")), 0);
    assert_int_equal(os_set_permissions("f", 0510), 0);
    assert_int_equal(os_replace_file("f", KEEP_LINKS, TEXT("new")), 0);
    assert_holds("f", "new");
    FileInfo info;
    assert_int_equal(os_file_info("f", KEEP_LINKS, &info), 0);
    assert_int_equal(info.permissions, 0510);
    assert_int_equal(count_entries(), 1);
}

TEST(a_failure_leaves_the_old_file_and_nothing_else)
{
    assert_int_equal(os_write_file("f", TEXT("old"), WRITE_TRUNCATE), 0);
    Replacement replacement;
    assert_int_equal(os_replace_begin("f", FOLLOW_LINKS, &replacement), 0);
    assert_int_equal(os_write_all(replacement.descriptor, TEXT("half")), 0);
    assert_int_equal(os_replace_finish(&replacement, ENOSPC), ENOSPC);
    assert_holds("f", "old");
    assert_int_equal(count_entries(), 1);
    assert_int_equal(os_replace_file(".", KEEP_LINKS, TEXT("")), EISDIR);
    assert_int_equal(os_replace_file("missing/f", KEEP_LINKS, TEXT("")), ENOENT);
}

TEST(a_link_is_followed_or_replaced_as_asked)
{
    assert_int_equal(os_make_directories(TEXT("d")), 0);
    assert_int_equal(os_make_symlink("../f", "d/link"), 0);
    assert_int_equal(os_replace_file("d/link", FOLLOW_LINKS, TEXT("target")), 0);
    assert_int_equal(os_replace_file("d/link", KEEP_LINKS, TEXT("own")), 0);
    assert_holds("f", "target");
    assert_holds("d/link", "own");
    assert_int_equal(os_make_symlink("loop", "loop"), 0);
    assert_int_equal(os_replace_file("loop", FOLLOW_LINKS, TEXT("")), ELOOP);
}

TEST(a_descriptor_is_written_in_place)
{
    int descriptor;
    assert_int_equal(os_open_for_writing("f", WRITE_TRUNCATE, &descriptor), 0);
    Buffer name = STACK_BUFFER;
    buffer_printf(&name, "/dev/fd/%d", descriptor);
    assert_int_equal(os_replace_file(buffer_string(&name), FOLLOW_LINKS, TEXT("new")), 0);
    assert_true(os_same_file(buffer_string(&name), "f"));
    assert_holds("f", "new");
    assert_int_equal(os_close(descriptor, 0), 0);
}

TEST(a_file_in_a_locked_directory_can_be_replaced)
{
    assert_int_equal(os_write_file("f", TEXT("old"), WRITE_TRUNCATE), 0);
    assert_int_equal(os_set_permissions(".", 0500), 0);
    assert_int_equal(os_replace_file("f", KEEP_LINKS, TEXT("new")), 0);
    assert_holds("f", "new");
}

TEST(an_interrupt_removes_all_temporaries_but_follows_no_link)
{
    // The scratch directory is a temporary too, so it must leave the registry for this.
    Buffer scratch = {0};
    buffer_append_string(&scratch, temporary_path(*state));
    temporary_keep(*state);
    *state = NULL;

    Temporary *file;
    Temporary *tree;
    int descriptor;
    assert_int_equal(os_temporary_file(TEXT(""), 0600, &file, &descriptor), 0);
    assert_int_equal(os_close(descriptor, 0), 0);
    assert_int_equal(os_temporary_directory(TEXT(""), &tree), 0);
    assert_int_equal(os_touch("kept", TOUCH_CREATE), 0);
#ifdef __linux__
    Buffer link = STACK_BUFFER;
    buffer_printf(&link, "%s/d/link", temporary_path(tree));
    assert_int_equal(os_make_parent_directories(buffer_text(&link)), 0);
    assert_int_equal(os_make_symlink("../..", buffer_string(&link)), 0);
#endif
    os_remove_temporaries();
    assert_int_equal(count_entries(), 1);
    temporary_keep(file);
    temporary_keep(tree);
    assert_int_equal(os_remove_tree(buffer_string(&scratch)), 0);
    buffer_free(&scratch);
}

#define IN_SCRATCH(test) cmocka_unit_test_setup_teardown(test, enter_scratch, leave_scratch)

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SCRATCH(a_replaced_file_keeps_its_permissions),
        IN_SCRATCH(a_failure_leaves_the_old_file_and_nothing_else),
        IN_SCRATCH(a_link_is_followed_or_replaced_as_asked),
        IN_SCRATCH(a_descriptor_is_written_in_place),
        IN_SCRATCH(a_file_in_a_locked_directory_can_be_replaced),
        IN_SCRATCH(an_interrupt_removes_all_temporaries_but_follows_no_link),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
