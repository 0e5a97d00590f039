# Each mistake in a call stops the script, is named, and leaves the old file whole.
echo new >source
echo old >page
refuses() {
    echo "file($1)" >t.cmake
    run 1 "$CMK" -DURL="file://$PWD/source" -P t.cmake
    has "$ERR" "$2"
    is page old
}
refuses 'DOWNLOAD ${URL} page STATUS' 'STATUS needs a value'
refuses 'DOWNLOAD ${URL} page EXPECTED_HASH 1234' 'SHA256=<digits>'
refuses 'DOWNLOAD ${URL} page EXPECTED_HASH CRC=1234' 'SHA256=<digits>'
refuses 'DOWNLOAD ${URL} page EXPECTED_MD5 1234' 'not the expected one'
refuses 'DOWNLOAD ${URL}x page EXPECTED_MD5 1234' 'failed with status 37'
refuses 'DOWNLOAD ${URL} EXPECTED_MD5 1234' 'only if the download is saved'
refuses 'DOWNLOAD ${URL} page RANGE_END 1 RANGE_END 2' 'RANGE_END follows another'
refuses 'DOWNLOAD ${URL} page NETRC SOMETIMES' '"SOMETIMES"'
refuses 'DOWNLOAD ${URL} page TLS_VERSION 2' 'TLS version'
refuses 'DOWNLOAD ${URL} page/below' 'cannot write'
refuses 'DOWNLOAD http://127.0.0.1/ page HTTPHEADER @source' 'cannot start with @'
refuses 'UPLOAD missing ${URL}' 'cannot read'
[ ! -w /dev/full ] || refuses 'DOWNLOAD ${URL} /dev/full' 'No space left on device'
