# Removing from or reordering an undefined list does not define it.
list(REMOVE_ITEM a x)
list(REMOVE_DUPLICATES a)
list(FILTER a INCLUDE REGEX "(")
list(REVERSE a)
list(SORT a)
if(NOT DEFINED a)
  message(STATUS "undefined")
#> -- undefined
endif()
list(TRANSFORM a TOUPPER AT 5)
if(DEFINED a)
  message(STATUS "but TRANSFORM does")
#> -- but TRANSFORM does
endif()
