// A rule is a list of alternatives, in which %<letter> stands for a random expansion of that rule.
#include "grammar.h"

#include "../unit/random.h"

#define RULE(...) ((const char *const[]){__VA_ARGS__, NULL})

static const char *const *const rules[128] = {
    // Variables, some named like the words that appear as values.
    ['n'] = RULE("a", "b", "c", "a", "b", "x"),
    // Fragments of text, as written inside quotes.
    ['f'] = RULE("a", "b", "x", "ab", "", "", ";", ";", ";;", "\\;", "[", "]", "[a;b]", "\\\\", " ",
                 "0", "1", "-1", "2.5", "10", "ON", "n", "NOTFOUND", "é", "\\n", "\\\"", "\\${a}",
                 "$", ".", "/", "(", ")", "AND", "NOT", "PARENT_SCOPE", "CACHE", "ONE", "MANY",
                 "@a@", "${%n}", "${%n}", "${${%n}}"),
    ['t'] = RULE("%f", "%f", "%f%f", "%f;%f", "%f%f%f", "%f;%f;%f;%f"),
    ['q'] = RULE("\"%t\"", "\"%t\"", "\"${%n}\""),
    // Any argument.
    ['v'] = RULE("%q", "%q", "${%n}", "${%n}", "%n", "%i", "a;b", "a\\;b", "x${%n}", "[[${a};]]",
                 "a\"b c\"", "\"\""),
    ['V'] = RULE("", "%v", "%v", "%v %v", "%v %v %v"),
    ['i'] = RULE("0", "0", "0", "1", "1", "-1", "-1", "2", "3", "-2"),

    // Conditions.
    ['o'] = RULE("%n", "%n", "%q", "%q", "%i", "%i", "ON", "OFF", "1.5", "1e1", "0x10", "1.2.3",
                 "1.02", "inf", "\"\"", "x-NOTFOUND", "${%n}"),
    ['b'] = RULE("STREQUAL", "STRLESS", "STRGREATER_EQUAL", "EQUAL", "LESS", "GREATER",
                 "LESS_EQUAL", "VERSION_LESS", "VERSION_EQUAL", "VERSION_GREATER_EQUAL", "IN_LIST"),
    ['c'] =
        RULE("%o", "%o", "%o %b %o", "%o %b %o", "%o %b %o", "%o MATCHES %r", "DEFINED %n",
             "IS_ABSOLUTE %q", "NOT %c", "%c AND %c", "%c OR %c", "(%c)", "%o AND %o AND %o OR %o"),
    ['w'] =
        RULE("%o", "%o", "%b", "NOT", "AND", "OR", "(%w)", "(%w %w)", "()", "DEFINED", "MATCHES"),
    ['C'] = RULE("%c", "%c", "%c", "%c", "%c", "%c", "%c", "%w %w", "%w %w %w", "(%w %w) OR %c"),

    // Regular expressions and replacements.
    ['a'] = RULE("a", "b", "x", ";", ".", ".", "[ab]", "[^;]", "[0-9]", "\\\\.", "\\\\[", "(%a%a)",
                 "(%a|%a)", "(%a+)"),
    ['e'] = RULE("%a", "%a", "%a*", "%a+", "%a?", "%e%e", "%e|%e"),
    ['r'] = RULE("\"%e\"", "\"%e\"", "\"^%e\"", "\"%e$\"", "\"(%e)(%e)\""),
    ['R'] = RULE("\"\"", "y", "\"<\\\\0>\"", "\"\\\\1\"", "\";\""),

    // Arithmetic. Divisors are positive, since CMake crashes on the smallest integer over -1.
    ['m'] = RULE("%i", "%i", "7", "${k}", "${k}", "0x1f", "9223372036854775807", "(%m)", "-%m",
                 "~%m", "%m + %m", "%m-%m", "%m * %m", "%m / 3", "%m %% 5", "%m << 3", "%m >> ${k}",
                 "%m & %m", "%m | %m", "%m ^ %m"),

    // Paths.
    ['d'] = RULE("a", "b.c", ".", "..", "", ".d", "e.f.g", "h."),
    ['p'] = RULE("\"%d\"", "\"/%d\"", "\"%d/%d\"", "\"/%d/%d/%d\"", "\"%d/%d/%d\""),
    ['g'] = RULE("ROOT_PATH", "FILENAME", "EXTENSION", "EXTENSION LAST_ONLY", "STEM",
                 "RELATIVE_PART", "PARENT_PATH"),
    ['G'] = RULE("DIRECTORY", "NAME", "EXT", "NAME_WE", "LAST_EXT", "NAME_WLE",
                 "ABSOLUTE BASE_DIR /r/s"),

    // JSON.
    ['j'] = RULE("1", "-2.50", "1e3", "true", "null", "\"s\"", "\"é\\n;\"", "[]", "{}", "[%j, %j]",
                 "{\"a\": %j, \"b\": %j}"),
    ['J'] = RULE("[=[[%j, %j] ]=]", "[=[{\"b\": %j, \"a\": %j}]=]", "[=[%j ]=]"),
    ['k'] = RULE("a", "b", "0", "1", "a 0", "0 a"),

    // Arguments for cmake_parse_arguments().
    ['y'] = RULE("FLAG", "ONE", "TWO", "MANY", "%v", "%v"),
    ['Y'] = RULE("%y", "%y %y %y", "%y %y %y %y %y %y"),

    // Statements that assign.
    ['S'] = RULE("set(%n %V)", "set(%n %q)", "set(a ${a} %V)", "set(b \"${b}%t\")", "unset(%n)",
                 "set(%n %q CACHE STRING \"\" FORCE)", "unset(%n CACHE)",
                 "set(a \"${a}0123456789;abcdefghij;0123456789;abcdefghij\")"),
    ['L'] =
        RULE("list(APPEND %n %V)", "list(PREPEND %n %V)", "list(LENGTH %n %n)",
             "list(GET %n %i %n)", "list(FIND %n %q %n)", "list(JOIN %n %q %n)",
             "list(SUBLIST %n %i 2 %n)", "list(INSERT %n %i %q)", "list(POP_FRONT %n %n)",
             "list(POP_BACK %n %n)", "list(POP_FRONT %n)", "list(POP_BACK %n %n %n)",
             "list(REMOVE_ITEM %n %V)", "list(REMOVE_AT %n %i)", "list(REMOVE_DUPLICATES %n)",
             "list(REVERSE %n)", "list(SORT %n)", "list(SORT %n COMPARE NATURAL ORDER DESCENDING)",
             "list(FILTER %n EXCLUDE REGEX %r)", "list(TRANSFORM %n APPEND %q)",
             "list(TRANSFORM %n REPLACE %r %R)", "list(TRANSFORM %n TOUPPER REGEX %r)"),
    ['T'] = RULE("string(APPEND %n %V)", "string(PREPEND %n %V)", "string(CONCAT %n %V)",
                 "string(JOIN %q %n %V)", "string(LENGTH %q %n)", "string(SUBSTRING %q 0 %i %n)",
                 "string(SUBSTRING \"x${%n}\" 1 -1 %n)", "string(FIND %q %q %n)",
                 "string(FIND %q %q %n REVERSE)", "string(REPLACE %q %q %n %q %V)",
                 "string(STRIP %q %n)", "string(TOUPPER %q %n)", "string(REPEAT %q 2 %n)",
                 "string(COMPARE LESS %q %q %n)", "string(MAKE_C_IDENTIFIER %q %n)",
                 "string(CONFIGURE %q %n)", "string(MD5 %n %q)",
                 "separate_arguments(%n UNIX_COMMAND %q)"),
    ['X'] = RULE("string(REGEX MATCH %r %n %q)", "string(REGEX MATCHALL %r %n %q)",
                 "string(REGEX REPLACE %r %R %n %q)", "string(REGEX QUOTE %n %q)"),
    ['M'] = RULE("math(EXPR k \"%m\")", "math(EXPR k \"%m\")",
                 "math(EXPR %n \"%m\" OUTPUT_FORMAT HEXADECIMAL)"),
    ['P'] =
        RULE("set(a %p)\ncmake_path(GET a %g b)", "get_filename_component(a %p %G)",
             "set(a %p)\ncmake_path(NORMAL_PATH a)", "cmake_path(APPEND a %p %p)",
             "set(a %p)\ncmake_path(RELATIVE_PATH a BASE_DIRECTORY %p)",
             "cmake_path(COMPARE %p EQUAL %p a)", "file(RELATIVE_PATH a \"/%d/%d\" \"/%d/%d\")"),
    ['N'] = RULE(
        "string(JSON a ERROR_VARIABLE b GET %J %k)", "string(JSON a ERROR_VARIABLE b TYPE %J %k)",
        "string(JSON a ERROR_VARIABLE b LENGTH %J)", "string(JSON a ERROR_VARIABLE b MEMBER %J 1)",
        "string(JSON a ERROR_VARIABLE b SET %J %k %J)",
        "string(JSON a ERROR_VARIABLE b REMOVE %J %k)",
        "string(JSON a ERROR_VARIABLE b EQUAL %J %J)"),
    ['A'] = RULE("parse_argv(%Y)", "parse_argn(%Y)"),

    // The inside of a function or a macro with the parameters x and p.
    ['u'] = RULE("${p}", "${x}", "${ARGN}", "${ARGV}", "${ARGC}", "${ARGV2}", "${${p}}", "\\${p}",
                 "${a${x}}", "${ARGV${p}}", "$${x}"),
    ['B'] = RULE("%S", "%L", "set(%n %V PARENT_SCOPE)", "set(%n \"%u\" PARENT_SCOPE)", "set(%n %u)",
                 "list(APPEND %n %u \"%u\")", "message(STATUS \"%u|%u\")", "message(STATUS %u)",
                 "if(%u)\nmessage(STATUS yes)\nendif()", "if(p STREQUAL \"%u\")\nreturn()\nendif()",
                 "unset(%n PARENT_SCOPE)", "set(ARGN %V)", "parse_argv(%u)", "%B\n%B"),
    // Appending to a long value in nested scopes, with copies taken on the way.
    ['E'] = RULE("list(APPEND a %v)", "string(APPEND a %q)", "set(a \"${a}%f\")", "set(a ${a} %v)",
                 "set(a \"${a}%f\" PARENT_SCOPE)", "set(a ${a} %v PARENT_SCOPE)",
                 "set(a \"${a}\" PARENT_SCOPE)", "set(b \"${a}\")", "set(a \"${b}\")",
                 "set(b \"${a}\" PARENT_SCOPE)", "list(POP_BACK a c)", "set(a \"%f${a}\")",
                 "set(a %v ${a})", "list(PREPEND a %v)", "list(INSERT a %i %q)",
                 "set(x a)\nset(a \"${${x}}%f\" PARENT_SCOPE)", "list(LENGTH a c)",
                 "block()\n%E\n%E\nendblock()", "block(PROPAGATE a)\n%E\n%E\nendblock()", "%E\n%E",
                 "%E\nshow()"),
    ['h'] = RULE("a", "b", "p", "x", "0", "ARGN", "%q", "%q"),
    ['D'] = RULE("function(f x p)\n%B\n%B\nshow()\nendfunction()\nf(%h %h %V)\nf(%h %h)",
                 "macro(m x p)\n%B\n%B\nendmacro()\nfunction(f)\nm(%h %h %V)\nshow()\nm(%h "
                 "%h)\nshow()\nendfunction()\nf(%V)",
                 "block(PROPAGATE %n)\n%S\nset(%n %V PARENT_SCOPE)\n%S\nshow()\nendblock()"),
    ['F'] = RULE("foreach(x %V)", "foreach(x IN LISTS %n ITEMS %V)",
                 "foreach(x c IN ZIP_LISTS %n %n)", "foreach(x RANGE %i %i)"),

    ['s'] = RULE("%S", "%S", "%S", "%L", "%L", "%L", "%T", "%T", "%X", "%M", "%P", "%N", "%A", "%D",
                 "%D", "if(%C)\nmessage(STATUS yes)\nendif()",
                 "if(%C)\nmessage(STATUS yes)\nelseif(%C)\nmessage(STATUS second)\nendif()",
                 "%F\n%S\nshow()\nprune()\nendforeach()", "message(WARNING \"%t. %t\\n %t\" %V)",
                 ("string(REPEAT \"a long element, to be worth extending;\" 2 "
                  "a)\nblock()\n%E\n%E\n%E\nshow()\nendblock()"),
                 // Twice, since shortcuts begin with the second run of a command.
                 "foreach(twice 1 2)\n%s\nshow()\nendforeach()",
                 "foreach(twice 1 2)\n%s\nshow()\nendforeach()",
                 "foreach(twice 1 2)\n%s\n%s\nendforeach()"),
    ['z'] = RULE("cmake_minimum_required(VERSION 4.3)", "cmake_minimum_required(VERSION 4.3)",
                 "cmake_minimum_required(VERSION 3.25)", "cmake_minimum_required(VERSION 3.10)"),
};

static const char prelude[] =
    "%z\n"
    "function(print)\n"
    "  foreach(name IN LISTS ARGN)\n"
    "    if(DEFINED ${name})\n"
    "      message(STATUS \"${name}=<${${name}}>\")\n"
    "    endif()\n"
    "  endforeach()\n"
    "endfunction()\n"
    "function(show)\n"
    "  print(a b c k x CMAKE_MATCH_0 CMAKE_MATCH_1 CMAKE_MATCH_2 CMAKE_MATCH_COUNT)\n"
    "endfunction()\n"
    "function(prune) # Or values that keep doubling would fill the memory.\n"
    "  foreach(name a b c x)\n"
    "    string(LENGTH \"${${name}}\" length)\n"
    "    if(length GREATER 200)\n"
    "      set(${name} pruned PARENT_SCOPE)\n"
    "    endif()\n"
    "  endforeach()\n"
    "endfunction()\n"
    "set(parsed P_FLAG P_ONE P_TWO P_MANY P_UNPARSED_ARGUMENTS P_KEYWORDS_MISSING_VALUES)\n"
    "function(parse_argv)\n"
    "  cmake_parse_arguments(PARSE_ARGV 0 P FLAG \"TWO;ONE\" MANY)\n"
    "  print(${parsed})\n"
    "endfunction()\n"
    "function(parse_argn)\n"
    "  cmake_parse_arguments(P FLAG \"TWO;ONE\" MANY ${ARGN})\n"
    "  print(${parsed})\n"
    "endfunction()\n"
    "set(k 3)\n"
    "set(a \"b;%t\")\n"
    "set(b \"%t\")\n";

// Deep down only first alternatives are taken, and those lead to an end.
static void expand(Buffer *out, const char *pattern, uint64_t *seed, size_t depth)
{
    enum { MOST_DEPTH = 7 };
    for (const char *at = pattern; *at; at++) {
        const char *const *rule = *at == '%' ? rules[(unsigned char)*++at] : NULL;
        if (!rule) {
            buffer_append_byte(out, *at);
            continue;
        }
        size_t count = 1;
        while (rule[count] && depth < MOST_DEPTH)
            count++;
        expand(out, rule[random_below(seed, count)], seed, depth + 1);
    }
}

void generate_script(Buffer *out, uint64_t seed, size_t statements)
{
    expand(out, prelude, &seed, 0);
    for (size_t i = 0; i < statements; i++) {
        expand(out, "%s\nshow()\nprune()\n", &seed, 0);
        buffer_printf(out, "message(STATUS \"done %zu\")\n", i);
    }
}
