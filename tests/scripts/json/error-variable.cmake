function(ask)
  string(JSON result ERROR_VARIABLE error ${ARGN})
  message(STATUS "${result}: ${error}")
endfunction()
set(json [[{"a":{"b":1},"list":[0]}]])
ask()
ask(FETCH ${json})
ask(GET)
ask(GET ${json} a c d)
ask(GET ${json} a b c)
ask(GET ${json} list first)
ask(GET ${json} list 1)
ask(LENGTH ${json} a b)
ask(MEMBER ${json})
ask(MEMBER ${json} list 0)
ask(MEMBER ${json} a 1)
ask(REMOVE ${json})
ask(REMOVE ${json} list 1)
ask(REMOVE ${json} a b c)
ask(SET ${json})
ask(SET ${json} 1)
ask(SET ${json} a b c 1)
ask(SET ${json} list last 1)
ask(EQUAL ${json})
#> -- NOTFOUND: missing mode argument
#> -- NOTFOUND: got an invalid mode 'FETCH', expected one of GET, GET_RAW, TYPE, MEMBER, LENGTH, REMOVE, SET,  EQUAL, STRING_ENCODE
#> -- NOTFOUND: missing json string argument
#> -- a-c-NOTFOUND: member 'a c' not found
#> -- a-b-c-NOTFOUND: invalid path 'a b c', need element of OBJECT or ARRAY type to lookup 'c' got NUMBER
#> -- list-first-NOTFOUND: expected an array index, got: 'first'
#> -- list-1-NOTFOUND: expected an index less than 1 got '1'
#> -- a-b-NOTFOUND: LENGTH needs to be called with an element of type ARRAY or OBJECT, got NUMBER
#> -- NOTFOUND: missing member index
#> -- list-NOTFOUND: MEMBER needs to be called with an element of type OBJECT, got ARRAY
#> -- a-1-NOTFOUND: expected an index less than 1 got '1'
#> -- NOTFOUND: missing member or index to remove
#> -- list-1-NOTFOUND: expected an index less than 1 got '1'
#> -- a-b-NOTFOUND: REMOVE needs to be called with an element of type ARRAY or OBJECT, got NUMBER
#> -- NOTFOUND: missing new value remove
#> -- NOTFOUND: missing member name to add
#> -- NOTFOUND: SET needs to be called with an element of type OBJECT or ARRAY, got NUMBER
#> -- list-last-NOTFOUND: expected an array index, got: 'last'
#> -- NOTFOUND: missing second json string argument
