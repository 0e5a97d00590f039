# Habits from other languages are answered with CMake's way.
. "$ROOT/tests/cli/errors/provoke.inc"

provoke 'x=1' 'write set(name value)'
provoke 'x = 1' 'write set(x value)'
provoke '// note' 'a comment starts with #'
provoke 'message(a);' 'a command ends with its line'
provoke 'if(a) {' 'a block runs from its first command'
provoke 'else if(a)' 'did you mean elseif()?'
provoke 'print(a)' 'did you mean message?'
provoke 'list(PUSH_BACK x 1)' 'did you mean APPEND?'
provoke 'string(trim a b)' 'did you mean STRIP?'
provoke 'file(EXISTS a)' 'did you mean if(EXISTS <path>)?'
provoke 'list(x APPEND 1)' 'the sub-command comes first: put APPEND before it'
