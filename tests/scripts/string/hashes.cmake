foreach(hash MD5 SHA1 SHA224 SHA256 SHA384 SHA512 SHA3_224 SHA3_256 SHA3_384 SHA3_512)
  string(${hash} digest abc)
  string(LENGTH ${digest} length)
  string(SUBSTRING ${digest} 0 16 start)
  message(STATUS "${hash} ${length} ${start}")
endforeach()
#> -- MD5 32 900150983cd24fb0
#> -- SHA1 40 a9993e364706816a
#> -- SHA224 56 23097d223405d822
#> -- SHA256 64 ba7816bf8f01cfea
#> -- SHA384 96 cb00753f45a35e8b
#> -- SHA512 128 ddaf35a193617aba
#> -- SHA3_224 56 e642824c3f8cf24a
#> -- SHA3_256 64 3a985da74fe225b2
#> -- SHA3_384 96 ec01498288516fc9
#> -- SHA3_512 128 b751850b1a57168a
