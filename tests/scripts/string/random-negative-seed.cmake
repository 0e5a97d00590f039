string(RANDOM RANDOM_SEED -7 text)
message(STATUS "${text}")
#> -- Ryvg6
