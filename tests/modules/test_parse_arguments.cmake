cmake_minimum_required(VERSION 3.20)
include(CMakeParseArguments)

cmake_parse_arguments(arg FAST NAME "" FAST NAME x)
cmk_assert(arg_FAST AND arg_NAME STREQUAL "x")
