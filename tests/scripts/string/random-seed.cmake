# The first call's seed decides every result; later seeds are ignored.
string(RANDOM LENGTH 40 ALPHABET 0123456789 RANDOM_SEED 42 first)
string(RANDOM second)
string(RANDOM RANDOM_SEED 42 third)
message(STATUS "${first} ${second} ${third}")
#> -- 0364226830373117055792455576752899212895 4ckgT n9P6O
