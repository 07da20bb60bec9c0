cimport cython

cdef str _BACK_VOWELS, _FRONT_VOWELS

@cython.locals(index=Py_ssize_t, letter=Py_UCS4, beside=str)
cpdef str harmony_of(str word)
cpdef str final_sound(str word)
