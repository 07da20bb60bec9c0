cimport cython

cdef Py_ssize_t _LONGEST

cdef class WordGate:
    cdef public object _analyze

@cython.locals(text=str)
cdef bint _is_plain(object word) except -1

@cython.locals(numbers=dict, distinct=list, places=list, results=list, index=Py_ssize_t, place=Py_ssize_t)
cpdef list map_distinct(function, words)
