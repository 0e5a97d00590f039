include(CMakeParseArguments)
cmake_parse_arguments(arg "" KEY "" KEY value)
message(STATUS "${arg_KEY}")

#> -- value
