separate_arguments(unix UNIX_COMMAND [[a "b c" 'd\'e' f\ g '' h;i]])
separate_arguments(windows WINDOWS_COMMAND [[a "b c" 'd e' f\g \"h "i\\" ""]])
separate_arguments(native NATIVE_COMMAND)
message(STATUS "${unix} | ${windows} | <${native}>")
#> -- a;b c;d'e;f g;;h\;i | a;b c;'d;e';f\g;"h;i\; | <>
set(words "a  b")
separate_arguments(words)
message(STATUS "${words}")
#> -- a;;b
