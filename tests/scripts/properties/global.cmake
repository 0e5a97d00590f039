set_property(GLOBAL PROPERTY p a b)
set_property(GLOBAL APPEND PROPERTY p c)
get_property(before GLOBAL PROPERTY p)
set_property(GLOBAL APPEND_STRING PROPERTY p d)
get_property(after GLOBAL PROPERTY p)
set_property(GLOBAL PROPERTY p)
get_property(is_set GLOBAL PROPERTY p SET)
get_cmake_property(missing p)
get_cmake_property(role CMAKE_ROLE)
get_property(docs GLOBAL PROPERTY p BRIEF_DOCS)
get_property(features GLOBAL PROPERTY CMAKE_C_KNOWN_FEATURES)
message(STATUS "${before} ${after} ${is_set} ${missing} ${role} ${docs} ${features}")

#> -- a;b;c a;b;cd 0 NOTFOUND SCRIPT NOTFOUND c_std_90;c_std_99;c_std_11;c_std_17;c_std_23;c_function_prototypes;c_restrict;c_variadic_macros;c_static_assert
