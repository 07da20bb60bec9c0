cimport cython

cdef class Scorer:
    cdef const short[::1] table
    cdef int[::1] plan, parts, tests, cells, rows, sums, addresses
    cdef list noted
    cdef int mask

    @cython.locals(
        first=Py_ssize_t, middle=Py_ssize_t, last=Py_ssize_t, at=Py_ssize_t, count=Py_ssize_t, mask=int,
        code=cython.longlong, total=cython.longlong, before=cython.longlong, factor=cython.longlong,
    )
    @cython.final
    cdef int locate(self, int part) noexcept

    @cython.locals(total=int, count=int, index=int)
    cdef int score(self, int part, int offset) noexcept

    @cython.locals(found=int, offset=Py_ssize_t, address=Py_ssize_t, index=int)
    cdef list score_classes(self, int count)

    @cython.locals(last=int, end=int, value=int, is_found=bint, index=int)
    cdef bint holds(self, int at) noexcept
