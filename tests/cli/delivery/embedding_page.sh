# The page on embedding shows the example that is tested, and names every function of cmk.h.
page=$ROOT/docs/embedding.md
sed -n '/^```c$/,/^```$/p' "$page" | sed '1d; $d' >shown
is shown "$(sed 1d "$ROOT/docs/examples/embed.c")"

sed -n '/^typedef/d; s/^[a-z].*[ *]\(cmk_[a-z_]*\)(.*/\1/p' "$ROOT/include/cmk/cmk.h" >functions
has functions cmk_new
for function in $(cat functions); do
    has "$page" "\`$function\`"
done
