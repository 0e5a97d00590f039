# ProcessorCount(<variable>)
#
# Sets the variable to the number of processors that this process may use, or to 0 if that is
# unknown.
function(ProcessorCount variable)
  # The system's tools know of limits, such as a container's, that a count of the hardware misses.
  find_program(ProcessorCount_cmd_sysctl sysctl PATHS /usr/sbin /sbin OPTIONAL)
  mark_as_advanced(ProcessorCount_cmd_sysctl)
  _processor_count_ask(count "${ProcessorCount_cmd_sysctl}" -n hw.ncpu)

  if(NOT count)
    find_program(ProcessorCount_cmd_nproc nproc OPTIONAL)
    mark_as_advanced(ProcessorCount_cmd_nproc)
    _processor_count_ask(count "${ProcessorCount_cmd_nproc}")
  endif()

  if(NOT count)
    cmake_host_system_information(RESULT count QUERY NUMBER_OF_LOGICAL_CORES)
  endif()
  set("${variable}" "${count}" PARENT_SCOPE)
endfunction()

# Sets <result> to the number that the program prints, or to 0.
function(_processor_count_ask result program)
  set(answer "")
  if(program)
    execute_process(
      COMMAND "${program}" ${ARGN}
      OUTPUT_VARIABLE answer
      OUTPUT_STRIP_TRAILING_WHITESPACE
      ERROR_QUIET
      COMMAND_ERROR_IS_FATAL NONE)
  endif()
  if(NOT answer MATCHES "^[0-9]+$")
    set(answer 0)
  endif()
  set("${result}" "${answer}" PARENT_SCOPE)
endfunction()
