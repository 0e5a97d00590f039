macro(Return)
endmacro()

#! CMake Error at flow-cannot-be-redefined.cmake:1 (macro):
#? return() steers the flow of control
#status 1
