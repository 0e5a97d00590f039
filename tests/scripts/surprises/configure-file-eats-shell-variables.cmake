# Without @ONLY, configure_file also replaces shell-style references, unknown ones by nothing.
cmake_minimum_required(VERSION 4.3)
set(tool "say \"hi\"")
set(pointer tool)
set(again "@tool@")
set(ENV{CASE_HOME} /h)
file(WRITE run.in [[
at=@tool@ brace=${tool} shell=${1} bare=$tool make=$(tool)
env=$ENV{CASE_HOME} nested=${${pointer}} once=@again@
unknown=@nope@ mail=a@b.c,d@e.f pair=x@y-z@w all="$@" doubled=@@
escaped=\${tool} tab=\t
]])
foreach(mode "" "@ONLY" "ESCAPE_QUOTES")
  configure_file(run.in run.out ${mode})
  file(READ run.out text)
  message(STATUS "mode <${mode}>\n${text}")
endforeach()

#> -- mode <>
#> at=say "hi" brace=say "hi" shell= bare=$tool make=$(tool)
#> env=/h nested=say "hi" once=@tool@
#> unknown= mail=a@b.c,d@e.f pair=xw all="$@" doubled=@@
#> escaped=\say "hi" tab=\t
#>
#> -- mode <@ONLY>
#> at=say "hi" brace=${tool} shell=${1} bare=$tool make=$(tool)
#> env=$ENV{CASE_HOME} nested=${${pointer}} once=@tool@
#> unknown= mail=a@b.c,d@e.f pair=xw all="$@" doubled=@@
#> escaped=\${tool} tab=\t
#>
#> -- mode <ESCAPE_QUOTES>
#> at=say \"hi\" brace=say \"hi\" shell= bare=$tool make=$(tool)
#> env=/h nested=say \"hi\" once=@tool@
#> unknown= mail=a@b.c,d@e.f pair=xw all="$@" doubled=@@
#> escaped=\say \"hi\" tab=\t
#>
