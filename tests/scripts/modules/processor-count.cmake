include(ProcessorCount)
ProcessorCount(count)
if(count GREATER 0)
  message(STATUS "positive")
endif()

#> -- positive
