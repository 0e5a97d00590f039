string(CONFIGURE [[$HOME{name}]] text)
#! (string):
#? none of ${}
#status 1
