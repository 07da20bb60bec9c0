cimport cython

from morphkit.intrinsics cimport prefetch

cdef const unsigned long long _FNV_OFFSET, _FNV_PRIME, _WORD_MASK

@cython.locals(mark=cython.ulonglong, index=Py_ssize_t)
cpdef unsigned long long fingerprint(const unsigned char* key, Py_ssize_t length) noexcept

@cython.final
cdef class Usage:
    cdef const unsigned int[:] _prints, _starts
    cdef const unsigned char[::1] _shares

    @cython.locals(mark=cython.uint)
    cdef unsigned int expect(self, const unsigned char* key, Py_ssize_t length) noexcept

    @cython.locals(places=cython.uint, place=cython.uint)
    cdef Py_ssize_t find(self, unsigned int mark, Py_ssize_t readings) noexcept

    @cython.locals(root=double)
    cdef double score(self, Py_ssize_t run, Py_ssize_t number) noexcept
