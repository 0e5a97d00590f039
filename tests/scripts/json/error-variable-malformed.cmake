function(parse text)
  string(JSON result ERROR_VARIABLE error GET "${text}")
  string(REPLACE "failed parsing json string:\n${text}\n* " "" error "${error}")
  string(REPLACE "\n" "|" error "${error}")
  message(STATUS "${error}")
endfunction()
parse("[1,\r\n x]")
parse("[1 2]")
parse("{a:1}")
parse([[{"a" 1}]])
parse([[{"a":1]])
parse([["open]])
parse(1e+)
parse(-Infinity)
parse("/* open")
parse([["\x"]])
parse([["\u12"]])
parse([["\u12x4"]])
parse([["\ud83d"]])
parse([["\ud83dabcdef"]])
#> -- Line 2, Column 2|  Syntax error: value, object or array expected.|
#> -- Line 1, Column 4|  Missing ',' or ']' in array declaration|
#> -- Line 1, Column 2|  Missing '}' or object member name|
#> -- Line 1, Column 6|  Missing ':' after object member name|
#> -- Line 1, Column 7|  Missing ',' or '}' in object declaration|
#> -- Line 1, Column 1|  Syntax error: value, object or array expected.|
#> -- Line 1, Column 1|  '1e+' is not a number.|
#> -- Line 1, Column 1|  Syntax error: value, object or array expected.|
#> -- Line 1, Column 1|  Syntax error: value, object or array expected.|
#> -- Line 1, Column 1|  Bad escape sequence in string|See Line 1, Column 4 for detail.|
#> -- Line 1, Column 1|  Bad unicode escape sequence in string: four digits expected.|See Line 1, Column 4 for detail.|
#> -- Line 1, Column 1|  Bad unicode escape sequence in string: hexadecimal digit expected.|See Line 1, Column 7 for detail.|
#> -- Line 1, Column 1|  additional six characters expected to parse unicode surrogate pair.|See Line 1, Column 8 for detail.|
#> -- Line 1, Column 1|  expecting another \u token to begin the second half of a unicode surrogate pair|See Line 1, Column 9 for detail.|
