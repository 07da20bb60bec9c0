cimport cython

from morphkit.tables.reading cimport Reading

@cython.locals(mark=cython.ulonglong, code=cython.uchar)
cpdef unsigned long long fingerprint(bytearray key)

@cython.final
cdef class Usage:
    cdef const unsigned int[::1] _prints, _starts
    cdef const unsigned char[::1] _shares

    @cython.locals(mark=cython.ulonglong, size=size_t, place=Py_ssize_t, start=Py_ssize_t, root=double, reading=Reading)
    cdef void apply(self, bytearray key, list readings) except *
