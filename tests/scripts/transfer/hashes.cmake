# A file that has the expected hash is not fetched again, and a wrong hash is an error.
file(WRITE original "text")
set(url "file://${CMAKE_CURRENT_LIST_DIR}/original")
file(MD5 original sum)
string(TOUPPER "${sum}" upper)
file(WRITE copy "stale")
foreach(expectation "EXPECTED_HASH;MD5=${upper}" "EXPECTED_HASH;MD5=${sum}" "EXPECTED_MD5;${sum}")
  file(DOWNLOAD "${url}" copy ${expectation} STATUS status)
  message(STATUS "${status}")
endforeach()
#> -- 0;"No error"
#> -- 0;"skipping download as file already exists with expected MD5 hash"
#> -- 0;"skipping download as file already exists with expected MD5 sum"
file(DOWNLOAD "${url}" copy EXPECTED_HASH SHA1=00)
#! CMake Error at hashes.cmake:14 (file):
#? has the SHA1 hash 372ea08cab33e71c02c651dbc83a474d32c676ea
#status 1
