cimport cython

from morphkit.tables.lookup.reading cimport Reading
from morphkit.tables.store.arrays cimport prefetch

cdef const unsigned long long _FNV_OFFSET, _FNV_PRIME, _WORD_MASK

@cython.locals(mark=cython.ulonglong, index=Py_ssize_t)
cpdef unsigned long long fingerprint(const unsigned char* key, Py_ssize_t length) noexcept

@cython.final
cdef class Usage:
    cdef const unsigned int[:] _prints, _starts
    cdef const unsigned char[::1] _shares

    @cython.locals(mark=cython.uint)
    cdef unsigned int expect(self, const unsigned char* key, Py_ssize_t length) noexcept

    @cython.locals(run=Py_ssize_t, number=Py_ssize_t, reading=Reading)
    cdef void apply(self, unsigned int mark, list readings) except *

    @cython.locals(places=cython.uint, place=cython.uint)
    cdef Py_ssize_t find(self, unsigned int mark) noexcept

    cdef Py_ssize_t size(self, Py_ssize_t run) noexcept

    @cython.locals(root=double)
    cdef double score(self, Py_ssize_t run, Py_ssize_t number) noexcept
