set(ENV{HOME} /home/me)
foreach(path a/./b/ "a\\..\\b" /../a //host/.. c:/a ~/a ~:a ~no-such-user/a)
  get_filename_component(full "${path}" ABSOLUTE)
  message(STATUS "${full}")
endforeach()
#> -- <dir>/a/b
#> -- <dir>/b
#> -- /a
#> -- //
#> -- c:/a
#> -- /home/me/a
#> -- /home/me/a
#> -- <dir>/a
get_filename_component(rooted ../a ABSOLUTE BASE_DIR ~/b)
get_filename_component(relative ../../a ABSOLUTE BASE_DIR b)
get_filename_component(folder ~/a/b DIRECTORY)
message(STATUS "${rooted} ${relative} ${folder}")
#> -- /home/me/a ../a /home/me/a
