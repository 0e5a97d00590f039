# This is what set("${out}" ...) does when `out` is unset.
function(answer)
  set("" parent PARENT_SCOPE)
endfunction()
answer()
message(STATUS "<${}>")
set("" local)
answer()
message(STATUS "<${}> <${${unset}}>")
#> -- <>
#> -- <local> <local>
