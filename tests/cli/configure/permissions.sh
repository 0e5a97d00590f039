# The output gets the input's permissions unless told otherwise, also when its text is unchanged.
mode_is() { [ -n "$(find "$1" -perm "$2")" ] || fail "$1 should have mode $2"; }
configure() {
    echo "$1" >script.cmake
    run 0 "$CMK" -P script.cmake
}

echo text >in
chmod 750 in
configure 'configure_file(in out)'
mode_is out 750
configure 'configure_file(in out NO_SOURCE_PERMISSIONS)'
mode_is out 644
configure 'configure_file(in out COPYONLY FILE_PERMISSIONS OWNER_READ GROUP_READ)'
mode_is out 440

# A read-only output is no obstacle.
echo other >in
configure 'configure_file(in out USE_SOURCE_PERMISSIONS)'
is out other
mode_is out 750

# file(CONFIGURE) makes an ordinary new file, or leaves the old one altogether alone.
configure 'file(CONFIGURE OUTPUT out CONTENT "other\n")'
mode_is out 750
umask 027
configure 'file(CONFIGURE OUTPUT out CONTENT "new\n")'
mode_is out 640
