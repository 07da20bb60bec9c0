cimport cython

@cython.locals(number=cython.uint, index=Py_ssize_t)
cpdef unsigned int head(const unsigned char* key, Py_ssize_t size) noexcept

@cython.final
cdef class StemDictionary:
    cdef const unsigned char[::1] _blocks, _first_keys
    cdef const unsigned int[::1] _block_starts, _key_starts, _heads

    cpdef list prefixes(self, bytearray text)

    @cython.locals(block=Py_ssize_t, position=Py_ssize_t, end=Py_ssize_t, matched=Py_ssize_t,
                   shared=Py_ssize_t, length=Py_ssize_t, rest=Py_ssize_t, hit=cython.longlong, found=list)
    cdef list scan(self, const unsigned char* text, Py_ssize_t size, Py_ssize_t shortest)

    @cython.locals(wanted=cython.uint, low=Py_ssize_t, high=Py_ssize_t, middle=Py_ssize_t)
    cdef Py_ssize_t _block_for(self, const unsigned char* text, Py_ssize_t size) noexcept

    @cython.locals(start=Py_ssize_t, length=Py_ssize_t, index=Py_ssize_t)
    cdef bint _starts_by(self, Py_ssize_t block, const unsigned char* text, Py_ssize_t size) noexcept

    @cython.locals(value=cython.longlong, group=cython.longlong, shift=cython.longlong)
    cdef long long _value_at(self, Py_ssize_t position) noexcept
