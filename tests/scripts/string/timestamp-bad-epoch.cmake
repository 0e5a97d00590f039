set(ENV{SOURCE_DATE_EPOCH} yesterday)
string(TIMESTAMP time)
#! SOURCE_DATE_EPOCH
#status 27
message(STATUS "not reached")
