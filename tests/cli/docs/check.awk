# Usage: awk -v scratch=FOLDER -f check.awk PAGE.md...
#
# Checks that Markdown pages show the truth, and prints how many blocks it has checked.
#
# In a ```console block, a line that starts with "$ " is a command, which goes on after a backslash
# at the end of a line. The other lines are its output, standard error included. The commands of a
# block share a shell, which starts in the working directory and has no input.
#
# A ```cmake block whose first line is "# docs/examples/NAME.cmake" is an excerpt of that file.
#
# In both, a line "..." stands for any number of lines.

function is_gap(line) {
    return line ~ /^ *\.\.\.$/
}

# Whether shown[i..] matches actual[j..]. Leaves in `furthest` the first line that no attempt passed.
function matches(i, j) {
    for (; i <= shown_count; i++) {
        if (i > furthest)
            furthest = i
        if (is_gap(shown[i])) {
            for (; j <= actual_count + 1; j++)
                if (matches(i + 1, j))
                    return 1
            return 0
        }
        if (j > actual_count || shown[i] "" != actual[j] "") # As texts, also if they are numbers.
            return 0
        j++
    }
    furthest = i
    return j > actual_count
}

function complain(page, line, problem) {
    print page ":" line ": " problem
    failed = 1
}

function read_actual(file,    line, status) {
    actual_count = 0
    while ((status = (getline line <file)) > 0)
        actual[++actual_count] = line
    close(file)
    return status == 0
}

function shell_quoted(text,    count, parts, i, quoted) {
    count = split(text, parts, "'")
    quoted = parts[1]
    for (i = 2; i <= count; i++)
        quoted = quoted "'\\''" parts[i]
    return "'" quoted "'"
}

# The script prints each command before it runs it, so its whole output should read like the block.
function write_script(script,    i, command) {
    print "show() { shown_status=$?; printf '%s\\n' \"$1\"; return $shown_status; }" >script
    for (i = 1; i <= shown_count; i++) {
        if (shown[i] !~ /^\$ /)
            continue
        for (command = shown[i]; command ~ /\\$/ && i < shown_count;)
            command = command "\n" shown[++i]
        print "show " shell_quoted(command) "\n" substr(command, 3) >script
    }
    close(script)
}

function check_console(    script, output, i) {
    checked++
    if (shown_count == 0 || shown[1] !~ /^\$ /)
        return complain(page, opened_at, "a console block must start with a command")
    script = scratch "/block.sh"
    output = scratch "/block.out"
    write_script(script)
    system("sh " shell_quoted(script) " </dev/null >" shell_quoted(output) " 2>&1")
    if (read_actual(output) && matches(1, 1))
        return
    complain(page, opened_at + furthest, "the output differs from here on; all of it is:")
    for (i = 1; i <= actual_count; i++)
        print "    " actual[i]
}

function check_excerpt(    file) {
    checked++
    file = substr(shown[1], 3)
    shown[1] = shown[++shown_count] = "..."
    if (!read_actual(file))
        complain(page, opened_at + 1, "there is no " file)
    else if (!matches(1, 1))
        complain(page, opened_at + furthest, "this line is not at this place in " file)
}

function check_closed() {
    if (opened_at)
        complain(page, opened_at, "this block is never closed")
    opened_at = 0
}

FNR == 1 {
    check_closed()
    page = FILENAME
}

!opened_at && /^ *```/ {
    opened_at = FNR
    margin = index($0, "`") - 1 # A block in a list is indented.
    language = substr($0, margin + 4)
    shown_count = furthest = 0
    next
}

opened_at && /^ *```$/ {
    if (language == "console")
        check_console()
    else if (language == "cmake" && shown_count > 0 && shown[1] ~ /^# docs\/examples\/[^ ]+$/)
        check_excerpt()
    opened_at = 0
}

opened_at {
    shown[++shown_count] = substr($0, margin + 1)
}

END {
    check_closed()
    print "checked " checked + 0 " blocks"
    exit failed
}
