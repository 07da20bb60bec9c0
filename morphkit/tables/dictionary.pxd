cimport cython

@cython.final
cdef class StemDictionary:
    cdef const unsigned char[::1] _blocks, _first_keys
    cdef const unsigned int[::1] _block_starts, _key_starts

    @cython.locals(block=Py_ssize_t, position=Py_ssize_t, end=Py_ssize_t, size=Py_ssize_t, matched=Py_ssize_t,
                   shared=Py_ssize_t, length=Py_ssize_t, rest=Py_ssize_t, found=list)
    cpdef list prefixes(self, bytearray text)

    @cython.locals(size=Py_ssize_t, low=Py_ssize_t, high=Py_ssize_t, middle=Py_ssize_t, start=Py_ssize_t,
                   length=Py_ssize_t, index=Py_ssize_t)
    cdef Py_ssize_t _block_for(self, bytearray text) except -1

    @cython.locals(value=cython.longlong, group=cython.longlong, shift=int)
    cdef long long _value_at(self, Py_ssize_t position) except *
