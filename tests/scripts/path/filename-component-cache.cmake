# With CACHE, a variable that has a value keeps it.
get_filename_component(name a/first NAME CACHE)
get_filename_component(name a/second NAME CACHE)
get_filename_component(folder a/b PATH CACHE)
get_property(type CACHE folder PROPERTY TYPE)
message(STATUS "$CACHE{name} ${type}")
#> -- first FILEPATH
