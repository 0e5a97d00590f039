function(show bytes)
  execute_process(COMMAND printf "${bytes}" OUTPUT_FILE f)
  file(STRINGS f lines ${ARGN})
  message(STATUS "${lines}")
endfunction()
show([[a\303\251b]])
#> -- a;b
show([[a\303\251b\303c]] ENCODING UTF-8)
#> -- aéb;c
show([[\357\273\277a\303\251]])
#> -- aé
show([[\377\376a\0\351\0b\0c\0]])
#> -- a;bc
show([[\376\377\0a\0\n\0b\0]])
#> -- a;b
show([[\377\376\0\0a\0\0\0b\0\0\0]])
#> -- ab
show([[\0\0\0a\0\0\0b]] ENCODING UTF-32BE)
#> -- ab
