cimport cython

cdef class Scorer:
    cdef short[::1] table
    cdef long long[::1] totals
    cdef int[::1] plan, parts, cells, rows, sums, addresses
    cdef long long clock
    cdef int mask, step

    @cython.locals(code=cython.longlong, end=Py_ssize_t, at=Py_ssize_t, last=Py_ssize_t, count=int)
    @cython.final
    cdef int locate(self, int part) noexcept

    @cython.locals(total=int, count=int, index=int)
    cdef int score(self, int part, int offset) noexcept

    @cython.locals(index=int, at=int, address=int, best=int)
    cdef int classify(self, int count, int right, int margin) noexcept
