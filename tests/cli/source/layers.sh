# The rules on layers in docs/architecture.md hold for the source.

# breaches FOLDER: prints each line of the C files there that breaks a rule.
breaches() (
    cd "$1"
    find . -name '*.[ch]' | sed 's,^\./,,' | sort | xargs awk '
    function complain(reason) { print FILENAME ":" FNR ": " reason }
    function first_name(path) { sub(/[\/.].*/, "", path); return path }
    BEGIN {
        count = split("base os formats syntax eval commands modules cmk tools cli", layers)
        for (i = 1; i <= count; i++)
            rank[layers[i]] = i
        # Standard C, less what is there only to reach the system or depends on a locale.
        plain = "^(assert|errno|float|inttypes|limits|math|setjmp|signal|std[a-z]*|string)\\.h$"
        calls = "fopen|freopen|tmpfile|remove|rename|getenv|system|signal|raise|kill|sigaction"
        calls = "(^|[^A-Za-z0-9_.>])(" calls "|printf|fprintf|puts|fwrite|fread|exit)\\("
    }
    FNR == 1 {
        layer = first_name(FILENAME)
        if (!(layer in rank))
            complain("is in no layer")
    }
    # The public header lies outside the layers, and includes none of them.
    /^#include "/ && $2 != "\"cmk/cmk.h\"" {
        header = substr($2, 2, length($2) - 2)
        if (!(first_name(header) in rank) || rank[first_name(header)] > rank[layer])
            complain("includes " header ", which is not in this layer or one before it")
    }
    layer == "os" { next }
    /^#include </ {
        header = substr($2, 2, length($2) - 2)
        # The processor is no part of the system, and that file checks for it.
        if (header !~ plain && FILENAME != "formats/sha_hardware.c")
            complain("includes " header " outside os")
    }
    /^#define _[A-Z_]*_SOURCE/ { complain("asks for extensions outside os") }
    {
        gsub(/"([^"\\]|\\.)*"|\/\/.*/, "")
        # With no memory left, there is no other way to say so and end.
        if ($0 ~ calls && FILENAME != "base/memory.c")
            complain("calls the system outside os")
    }'
)

run 0 breaches "$ROOT/src"
is "$OUT" ""

# Each kind of breach is noticed.
mkdir -p bad/eval bad/extras bad/os
cat >bad/eval/a.c <<'END'
#define _GNU_SOURCE
#include <unistd.h>
#include "base/text.h"
#include "tools/trace.h"
const char *home = getenv("HOME"); // Not remove() or "system()".
END
echo 'int b;' >bad/extras/b.c
echo '#include <unistd.h>' >bad/os/c.c
run 0 breaches bad
is "$OUT" "eval/a.c:1: asks for extensions outside os
eval/a.c:2: includes unistd.h outside os
eval/a.c:4: includes tools/trace.h, which is not in this layer or one before it
eval/a.c:5: calls the system outside os
extras/b.c:1: is in no layer"
