cimport cython

cdef int _LENGTH_BITS, _LENGTH_MASK, _GROUP_BITS, _GROUP_MASK

@cython.locals(number=cython.ulonglong, index=Py_ssize_t)
cpdef unsigned long long head(const unsigned char* key, Py_ssize_t size) noexcept

@cython.final
cdef class StemDictionary:
    cdef const unsigned char[::1] _blocks, _first_keys
    cdef const unsigned int[::1] _block_starts, _key_starts
    cdef const unsigned long long[::1] _heads

    @cython.locals(found=cython.longlong[128], index=Py_ssize_t)
    cpdef list prefixes(self, bytearray text)

    cdef Py_ssize_t value_of(self, long long hit) noexcept
    cdef Py_ssize_t length_of(self, long long hit) noexcept

    @cython.locals(block=Py_ssize_t, position=Py_ssize_t, end=Py_ssize_t, matched=Py_ssize_t, shared=Py_ssize_t,
                   length=Py_ssize_t, rest=Py_ssize_t, count=Py_ssize_t)
    cdef Py_ssize_t scan(self, const unsigned char* text, Py_ssize_t size, Py_ssize_t shortest,
                         long long* found) noexcept

    @cython.locals(wanted=cython.ulonglong, is_past=bint, low=Py_ssize_t, high=Py_ssize_t, middle=Py_ssize_t)
    cdef Py_ssize_t _block_for(self, const unsigned char* text, Py_ssize_t size) noexcept

    @cython.locals(start=Py_ssize_t, length=Py_ssize_t, index=Py_ssize_t)
    cdef bint _starts_by(self, Py_ssize_t block, const unsigned char* text, Py_ssize_t size) noexcept

    @cython.locals(value=cython.longlong, group=cython.longlong, shift=cython.longlong)
    cdef long long _value_at(self, Py_ssize_t position) noexcept
