# Each fuzz_<name>.c is a fuzz target. The tests replay the inputs in inputs/<name>; run.sh links the
# targets with libFuzzer instead, to look for new ones.
option(CMK_FUZZ "Link the fuzz targets with libFuzzer; tests/fuzz/run.sh sets this up" OFF)

add_library(fuzz_sandbox STATIC sandbox.c)
target_link_libraries(fuzz_sandbox PUBLIC cmk_internals)
add_library(fuzz_no_files OBJECT no_files.c)

file(GLOB targets CONFIGURE_DEPENDS fuzz_*.c)
foreach(target IN LISTS targets)
  string(REGEX REPLACE ".*/fuzz_(.*)[.]c$" "\\1" name "${target}")
  add_executable(fuzz_${name} "${target}")
  target_link_libraries(fuzz_${name} PRIVATE fuzz_sandbox)
  if(CMK_FUZZ)
    target_link_libraries(fuzz_${name} PRIVATE fuzz_no_files)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer
      LINKER:--wrap=os_can_access,--wrap=os_file_info,--wrap=os_file_kind,--wrap=os_home_directory
      LINKER:--wrap=os_is_program,--wrap=os_find_program,--wrap=os_real_path,--wrap=os_read_file
      LINKER:--wrap=os_read_file_within,--wrap=os_list_directory)
  else()
    target_sources(fuzz_${name} PRIVATE replay.c)
  endif()
  file(GLOB inputs CONFIGURE_DEPENDS inputs/${name}/*)
  cmk_add_test(fuzz/${name} fuzz_${name} ${inputs})
endforeach()
