# Arguments and quoting.
cmake_minimum_required(VERSION 3.20)

set(who "Ada Lin")
message(Hello ${who})
message("Hello ${who}")
message([[Hello ${who}]])

set(pair "left;right")
message(${pair} ${nothing})
message("${pair}")
