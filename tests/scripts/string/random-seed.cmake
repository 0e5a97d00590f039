# A seed decides this result and those that follow.
string(RANDOM RANDOM_SEED 1 first)
string(RANDOM second)
string(RANDOM RANDOM_SEED 0 zero)
string(RANDOM RANDOM_SEED -1 negative)
string(RANDOM LENGTH 40 ALPHABET 0123456789 RANDOM_SEED 42 digits)
message(STATUS "${first} ${second} ${zero} ${negative} ${digits}")
#> -- 0nVB4 dxCkO RDvY7 4FLoS 0218141192586265492757482389095016830040
