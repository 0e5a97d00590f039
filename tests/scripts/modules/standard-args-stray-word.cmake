include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Thing HANDLE_COMPONENTS stray)
#! "stray"
#status 1
