string(JSON value GET [[{"version": 1}]] verison)
#! (string):
#? did you mean "version"?
#status 1
