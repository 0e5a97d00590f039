# What curl is told, shown by a stand-in that connects to nothing.
mkdir bin
cat >bin/curl <<'END'
#!/bin/sh
echo "$*" >arguments
cat >config
[ -z "$SIGNAL" ] || { echo partial; kill -"$SIGNAL" $PPID; exec sleep 60; }
END
chmod +x bin/curl
unset CMAKE_TLS_VERIFY CMAKE_TLS_VERSION
export SIGNAL= PATH="$PWD/bin:$PATH"

echo 'file(DOWNLOAD "https://127.0.0.1/\nx" USERPWD me:secret HTTPHEADER "Token: secret"
           INACTIVITY_TIMEOUT 7)' >t.cmake
run 0 "$CMK" -P t.cmake
is arguments "--disable --config -"
has config 'url = "https://127.0.0.1/\nx"'
has config 'user = "me:secret"'
has config 'speed-time = 7'
has config tlsv1.2
lacks config insecure

# A keyword wins over a variable, and that over the environment.
run 0 env CMAKE_TLS_VERIFY=0 CMAKE_TLS_VERSION=1.0 "$CMK" -DCMAKE_TLS_VERSION=1.3 \
    -DCMAKE_TLS_CAINFO=ca.pem -DCMAKE_NETRC=REQUIRED -P t.cmake
has config insecure
has config tlsv1.3
has config 'cacert = "ca.pem"'
has config netrc
mkdir saved && echo old >saved/page
echo 'file(DOWNLOAD https://127.0.0.1/ saved/page TLS_VERIFY ON TLS_VERSION 1.1)' >t.cmake
run 0 "$CMK" -DCMAKE_TLS_VERIFY=OFF -DCMAKE_TLS_VERSION=1.3 -P t.cmake
lacks config insecure
has config tlsv1.1

# Neither a signal nor a missing curl harms the old file or leaves another.
echo old >saved/page
run 143 env SIGNAL=TERM "$CMK" -P t.cmake
run 1 env PATH=/nowhere "$CMK" -P t.cmake
has "$ERR" 'the program "curl", which is not on PATH'
is saved/page old
[ "$(ls -A saved)" = page ] || fail "a temporary file is left"
