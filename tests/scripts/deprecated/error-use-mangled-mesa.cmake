use_mangled_mesa(a b)
#! (use_mangled_mesa):
#? CMP0030
#status 1
