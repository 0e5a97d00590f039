# CMP0153 warns of exec_program() while unset, and forbids it when NEW.
exec_program(true OUTPUT_VARIABLE out)
#! CMake Warning (dev) at exec-program-policy.cmake:2 (exec_program):
cmake_policy(SET CMP0153 NEW)
exec_program(true)
#! CMake Error at exec-program-policy.cmake:5 (exec_program):
#? policy CMP0153 forbids exec_program()
#status 1
