# The JUnit report stays well formed whatever a test prints or is called.
printf 'a\0b \033[1m \377 \300\200 \355\240\200 \357\277\277 \303\251 ]]> <&\r' >bytes
cat >'test_<&">.cmake' <<'END'
function(test_passes)
  execute_process(COMMAND cat "${CMAKE_CURRENT_LIST_DIR}/bytes")
endfunction()
function(test_fails)
  message(FATAL_ERROR "\"a\"\t< b")
endfunction()
function(test_skipped)
  cmk_skip("x & y")
endfunction()
END
echo 'set(x 1)' >whole_test.cmake
run 1 "$CMK" test --junit reports/junit.xml
sed 's/ time="[0-9.]*"//' reports/junit.xml >report
file='test_&lt;&amp;&quot;&gt;.cmake'
has report '<testsuites name="cmk" tests="4" failures="1" errors="0" skipped="1">'
has report "<testsuite name=\"$file\" tests=\"3\" failures=\"1\" errors=\"0\" skipped=\"1\">"
has report "<testcase name=\"test_fails\" classname=\"$file\" file=\"$file\">"
has report "<failure message=\"$file:5: &quot;a&quot;&#9;&lt; b\">CMake Error at"
has report '<skipped message="x &amp; y">'
has report 'a\x00b \x1b[1m \xff \xc0\x80 \xed\xa0\x80 \xef\xbf\xbf é ]]&gt; &lt;&amp;&#13;'
has report '<testcase name="whole_test.cmake" classname="whole_test.cmake"'
if command -v python3 >/dev/null; then
    run 0 python3 -c 'import xml.dom.minidom as d; d.parse("reports/junit.xml")'
fi
