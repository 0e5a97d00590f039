# Transfers through curl, against a server on loopback.
command -v curl >/dev/null || skip "curl is not installed"
unset http_proxy https_proxy all_proxy HTTP_PROXY HTTPS_PROXY ALL_PROXY

# transfer ARGUMENTS STATUS
transfer() {
    printf '%s\n' "file($1 STATUS status LOG log)" 'message("${status}")' \
        'file(WRITE log "${log}")' >t.cmake
    run 0 "$HELPERS/http_server" "$CMK" -P t.cmake
    is "$ERR" "$2"
}
ok='0;"No error"'

transfer 'DOWNLOAD $ENV{SERVER}/moved page SHOW_PROGRESS
          EXPECTED_MD5 6f5902ac237024bdd0c176cb93063dc4' "$ok"
is page "hello world"
is "$OUT" "-- [download 100% complete]"
grep -qx 'HTTP/1.1 302 Found' log || fail "the log should hold the reply's first line"
lacks log "100.0%"

transfer 'DOWNLOAD $ENV{SERVER}/hello part RANGE_START 6 RANGE_END 8' "$ok"
is part wor

# None of these failures harms the file that is there.
transfer 'DOWNLOAD $ENV{SERVER}/missing page' '22;"HTTP response code said error"'
has log "404"
transfer 'DOWNLOAD $ENV{SERVER}/truncated page' '18;"Transferred a partial file"'
transfer 'DOWNLOAD $ENV{SERVER}/stalled page TIMEOUT 1' '28;"Timeout was reached"'
transfer 'DOWNLOAD $ENV{CLOSED} page' '7;"Could not connect to server"'
transfer 'DOWNLOAD nope://127.0.0.1/ page' '1;"Unsupported protocol"'
is page "hello world"

# Quotes, backslashes and brackets stay text.
transfer 'DOWNLOAD $ENV{SERVER}/request?[1-2] request USERPWD user
          HTTPHEADER [[A: "x" \n]] HTTPHEADER "B: y"' "$ok"
has request 'GET /request?[1-2] '
has request 'Authorization: Basic dXNlcjo='
has request 'A: "x" \n'
has request 'B: y'

echo 'machine 127.0.0.1 login a password b' >netrc
transfer 'DOWNLOAD $ENV{SERVER}/request request NETRC_FILE netrc' "$ok"
lacks request Authorization
transfer 'DOWNLOAD $ENV{SERVER}/request request NETRC_FILE netrc NETRC OPTIONAL' "$ok"
has request 'Authorization: Basic YTpi'

echo parcel >./-
transfer 'UPLOAD - $ENV{SERVER}/upload SHOW_PROGRESS' "$ok"
is uploaded parcel
has "$OUT" "-- [upload 100% complete]"
has log thanks
transfer 'UPLOAD - $ENV{SERVER}/missing' '22;"HTTP response code said error"'
