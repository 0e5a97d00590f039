block(SCOPE_FOR POLICIES PROPAGATE a)
endblock()

#! CMake Error at block-propagates-without-scope.cmake:1 (block):
#? nothing to propagate from
#status 1
