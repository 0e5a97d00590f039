// Every row of the command tables makes a page of help.
#include "unit.h"

#include "commands/builtins.h"
#include "tools/help.h"
#include "tools/test/commands.h"

static void assert_fits_a_terminal(Text page)
{
    assert_true(text_ends_with(page, TEXT("\n")));
    while (page.length > 0) {
        Text line = text_cut(&page, '\n');
        assert_in_range(line.length, 0, 79);
        assert_false(text_ends_with(line, TEXT(" ")));
    }
}

// Returns how many pages there are for these rows and those below them.
static size_t check_pages(CommandTables tables, Values *topic)
{
    size_t count = 0;
    CommandCursor cursor = {tables};
    for (const CommandSpec *row; (row = command_next(&cursor));) {
        values_push_text(topic, text_of(row->name));
        Buffer page = {0};
        assert_true(help_describe(values_args(topic), false, &page));
        Text usage = buffer_text(&page);
        assert_text(text_cut(&usage, '('), topic->items[0]->bytes);
        assert_fits_a_terminal(buffer_text(&page));
        buffer_free(&page);
        count += 1 + (row->subcommands ? check_pages(row->subcommands, topic) : 0);
        values_truncate(topic, topic->count - 1);
    }
    return count;
}

TEST(each_page_starts_with_its_usage_and_fits_a_terminal)
{
    Values topic = {0};
    assert_true(check_pages(builtin_commands, &topic) > 200);
    assert_true(check_pages(TABLES(test_commands), &topic) > 0);
    values_free(&topic);
}

TEST(the_overview_fits_a_terminal)
{
    Buffer page = {0};
    assert_true(help_describe((Args){0}, false, &page));
    assert_fits_a_terminal(buffer_text(&page));
    buffer_free(&page);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_page_starts_with_its_usage_and_fits_a_terminal),
        cmocka_unit_test(the_overview_fits_a_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
