# Characters of any width, lines that wrap, a terminal that changes width, and entries that are
# taller than it.
. "$ROOT/tests/cli/terminal.inc"

on_terminal repl <<'END'
row cmk> |
type é日本e\xcc\x81\xff^B^B^B
row cmk> é日|本é?
type \x7f^F^D
row cmk> é本|?
type ^E^U
# The prompt and this fill all but the last column, where a wide character does not fit.
type set(x 123456789012345678901234567890123456789012345678日)
row 日)|
above cmk> set(x 123456789012345678901234567890123456789012345678
type \x7f\x7f9
row |
type \x7f)\r
see x = "123456789012345678901234567890123456789012345678"
row cmk> |
type set(y 123456789012345678901234567890)
row cmk> set(y 123456789012345678901234567890)|
resize 90
type  #234567890123456789012345
row cmk> set(y 123456789012345678901234567890) #234567890123456789012345|
type ^U
type set(tall a\rb\rc\rd\re\rf\rg\rh\ri\rj\rk\rl\rm\rn\r
type ^P^P^P^P^P^P^P^P^P^P^P^P^P^P^E z
row cmk> set(tall a z|
type ^N
row ...  b|
type ^N^N^N^N^N^N^N^N^N^N^N^N^N)\r
see tall = "a;z;b;c;d;e;f;g;h;i;j;k;l;m;n"
enter :quit
ends 0
END
