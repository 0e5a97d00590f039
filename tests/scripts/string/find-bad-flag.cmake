string(FIND abc b position BACKWARDS)
#! (string):
#? only REVERSE
#status 1
