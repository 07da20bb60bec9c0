cimport cython

from morphkit.tables.reading cimport Reading

cdef unsigned long long _FNV_OFFSET, _FNV_PRIME, _WORD_MASK

@cython.locals(mark=cython.ulonglong, index=Py_ssize_t)
cpdef unsigned long long fingerprint(const unsigned char* key, Py_ssize_t length) noexcept

@cython.final
cdef class Usage:
    cdef const unsigned int[::1] _prints, _starts
    cdef const unsigned char[::1] _shares

    @cython.locals(mark=cython.ulonglong, size=size_t, place=Py_ssize_t, start=Py_ssize_t, root=double, reading=Reading)
    cdef void apply(self, const unsigned char* key, Py_ssize_t length, list readings) except *
