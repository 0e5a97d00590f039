find_package(Thing REGISTRY_VIEW)
#! (find_package):
#? needs a view
#status 1
