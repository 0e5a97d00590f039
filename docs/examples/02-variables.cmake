# Variables: normal ones, the cache and the environment.
cmake_minimum_required(VERSION 3.20)

set(animal cat)
set(sound_cat miaow)
message("The ${animal} says ${sound_${animal}}.")
message("The ${aminal} is a slip.")

set(colour red CACHE STRING "The colour to use")
message("The colour is ${colour}.")
set(colour green)
message("Now it is ${colour}, but the cache has $CACHE{colour}.")

set(ENV{GREETING} hello)
message("Programs that this script starts see $ENV{GREETING}.")
