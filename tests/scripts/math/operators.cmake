foreach(expression "1 + 2 * 3" "(1 + 2) * 3" "-7 / 2" "-7 % 3" "1 << 4 | 1" "6 & 3 ^ 1" "~0" "- -+1" "010 + 0x1F"
                   "-8 >> 1" "1 << 65" "9223372036854775807 + 1")
  math(EXPR result "${expression}")
  math(EXPR hex "${expression}" OUTPUT_FORMAT HEXADECIMAL)
  message(STATUS "${expression} = ${result} ${hex}")
endforeach()

#> -- 1 + 2 * 3 = 7 0x7
#> -- (1 + 2) * 3 = 9 0x9
#> -- -7 / 2 = -3 0xfffffffffffffffd
#> -- -7 % 3 = -1 0xffffffffffffffff
#> -- 1 << 4 | 1 = 17 0x11
#> -- 6 & 3 ^ 1 = 3 0x3
#> -- ~0 = -1 0xffffffffffffffff
#> -- - -+1 = 1 0x1
#> -- 010 + 0x1F = 41 0x29
#> -- -8 >> 1 = -4 0xfffffffffffffffc
#> -- 1 << 65 = 2 0x2
#> -- 9223372036854775807 + 1 = -9223372036854775808 0x8000000000000000
