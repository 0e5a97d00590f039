string(CONFIGURE [[${name]] text)
#! (string):
#? without its closing }
#status 1
