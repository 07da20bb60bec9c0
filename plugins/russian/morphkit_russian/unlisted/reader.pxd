cimport cython

@cython.locals(index=Py_ssize_t, letter=Py_UCS4)
cpdef bint is_ordinary(str word) except -1
