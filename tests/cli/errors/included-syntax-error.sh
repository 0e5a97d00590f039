# include() adds an error of its own only after the few syntax errors that do not stop the run.
echo 'include(broken.cmake)' >main.cmake
for text in 'name' 'name("a' 'name([[a' '"a"' 'a() b()' 'if(1)'; do
    echo "$text" >broken.cmake
    run 1 "$CMK" -P main.cmake
    lacks "$ERR" "CMake Error at main.cmake"
done
for text in 'name(' 'name([[a]]b)'; do
    echo "$text" >broken.cmake
    run 1 "$CMK" -P main.cmake
    has "$ERR" "CMake Error at main.cmake:1 (include):"
done
