# Extraction changes nothing outside its destination.
mkdir outside
echo precious >outside/file
before=$(ls -ld outside outside/*)
echo 'file(ARCHIVE_EXTRACT INPUT a.tar DESTINATION in)' >extract.cmake

# extract STATUS ENTRY...: into a destination that already has a symlink and a hard link to outside.
extract() {
    expected=$1
    shift
    [ ! -d in ] || chmod -R u+w in
    rm -rf in && mkdir in && ln -s ../outside in/door && ln outside/file in/twin
    "$HELPERS/make_tar" "$@" >a.tar
    run "$expected" "$CMK" -P extract.cmake
    rm -f in/twin
    is outside/file precious
    [ "$(ls -ld outside outside/*)" = "$before" ] || fail "the outside changed"
}

for name in ../outside/file a/../../outside/new .. "$PWD/outside/file"; do
    extract 1 file "$name" bad
    has "$ERR" "outside the destination"
    extract 1 link stolen "$name"
    has "$ERR" "outside the destination"
done

extract 1 file door/file bad
has "$ERR" "symlink"
extract 1 symlink own ../outside file own/new bad
has "$ERR" "symlink"
extract 1 link stolen door/file
has "$ERR" "not a file in the destination"
extract 1 link again door file again/new bad
extract 1 device disk ""
has "$ERR" "device"
extract 1 file . bad
has "$ERR" "no name"

# What has the entry's own name is replaced, not written through.
extract 0 file twin new
extract 0 symlink own ../outside/file file own new
is in/own new
extract 0 directory door "" file door/file new
is in/door/file new
extract 0 directory late "" symlink late ../outside
extract 0 file same new link same same directory hollow "" file hollow new file a x file a/b y
is in/same new
is in/a/b y
[ ! -u in/same ] && [ ! -g in/same ] || fail "the set-ID bits were kept"
