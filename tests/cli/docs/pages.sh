# Every output and excerpt in README.md and docs/ is true. Examples may write files, so they run in
# a copy of the project.
mkdir bin project
ln -s "$CMK" bin/cmk
PATH=$PWD/bin:$PATH
for part in CMakeLists.txt LICENSE README.md docs include src tests; do
    [ ! -e "$ROOT/$part" ] || cp -R "$ROOT/$part" project
done
chmod -R u+w project
cd project

pages=$(find . -path ./README.md -o -path './docs/*.md' | sort)
run 0 awk -v scratch="$scratch" -f "$ROOT/tests/cli/docs/check.awk" $pages
lacks "$OUT" 'checked 0 blocks'

for lesson in docs/examples/[0-9]*.cmake; do
    has docs/tutorial.md "# $lesson"
done

run 0 cmk --help
for option in $(grep -o -e '--[a-z][a-z-]*' "$OUT"); do
    has docs/tools.md "$option"
done
