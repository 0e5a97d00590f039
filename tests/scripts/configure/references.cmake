set(name value)
set(value [[say "hi"]])
set(cached c CACHE STRING "")
set(ENV{SETTING} e)
set(template [[@name@ ${name} ${${name}} ${@name@} $CACHE{cached} $ENV{SETTING} <@unset@>]])
string(CONFIGURE "${template}" all)
string(CONFIGURE "${template}" at_only @ONLY)
message(STATUS "${all}\n${at_only}")
#> -- value value say "hi" say "hi" c e <>
#> value ${name} ${${name}} ${value} $CACHE{cached} $ENV{SETTING} <>

# Only the quotes that a value brings are escaped, and a backslash is an ordinary character.
string(CONFIGURE [["@value@" \${name} \n a@b.c @@ $5 }]] text ESCAPE_QUOTES)
message(STATUS "${text}")
#> -- "say \"hi\"" \value \n a@b.c @@ $5 }
