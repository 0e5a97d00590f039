set(json [[{"text": "a;b\n\u00e9", "on": true, "off": false, "nothing": null, "list": [1, {"x": 2.5}]}]])
foreach(name on off nothing)
  string(JSON value GET "${json}" ${name})
  string(JSON raw GET_RAW "${json}" ${name})
  string(JSON type TYPE "${json}" ${name})
  message(STATUS "<${value}> ${raw} ${type}")
endforeach()
#> -- <ON> true BOOLEAN
#> -- <OFF> false BOOLEAN
#> -- <> null NULL
string(JSON value GET "${json}" text)
string(JSON raw GET_RAW "${json}" text)
message(STATUS "${value} ${raw}")
#> -- a;b
#> é "a;b\n\u00e9"
string(JSON value ERROR_VARIABLE error GET "${json}" list 1 x)
message(STATUS "${value} ${error}")
#> -- 2.5 NOTFOUND
