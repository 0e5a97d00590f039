set(CMAKE_REQUIRE_FIND_PACKAGE_Thing ON)
find_package(Thing OPTIONAL)
#! (find_package):
#? CMAKE_REQUIRE_FIND_PACKAGE_Thing makes it required
#status 1
