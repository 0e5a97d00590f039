# find_package(Git [<version>])
#
# Sets Git_FOUND, GIT_EXECUTABLE and Git_VERSION, and the older names GIT_FOUND and
# GIT_VERSION_STRING.
find_program(GIT_EXECUTABLE NAMES git DOC "Git command line client")
mark_as_advanced(GIT_EXECUTABLE)

if(GIT_EXECUTABLE)
  execute_process(
    COMMAND "${GIT_EXECUTABLE}" --version
    OUTPUT_VARIABLE _git_banner
    OUTPUT_STRIP_TRAILING_WHITESPACE
    ERROR_QUIET
    COMMAND_ERROR_IS_FATAL NONE)
  if(_git_banner MATCHES "^git version [0-9]")
    string(REPLACE "git version " "" Git_VERSION "${_git_banner}")
    set(GIT_VERSION_STRING "${Git_VERSION}")
  endif()
  # A find module runs in its caller's scope.
  unset(_git_banner)
endif()

include("${CMAKE_CURRENT_LIST_DIR}/FindPackageHandleStandardArgs.cmake")
find_package_handle_standard_args(Git REQUIRED_VARS GIT_EXECUTABLE VERSION_VAR Git_VERSION)
