cimport cython

from morphkit.intrinsics cimport prefetch

cpdef int comparison(int one, int other) noexcept

cdef int _BLOCK

@cython.final
cdef class Space:
    cdef int[::1] block
    cdef int used

    cdef int[::1] zeros(self, int count)

cdef class Scorer:
    cdef Space space
    cdef const short[::1] table
    cdef int[::1] plan, parts, tests, cells, rows, sums, addresses
    cdef list noted
    cdef int mask

    @cython.locals(
        first=Py_ssize_t, middle=Py_ssize_t, last=Py_ssize_t, at=Py_ssize_t, count=Py_ssize_t, mask=int,
        code=cython.longlong, total=cython.longlong, before=cython.longlong, factor=cython.longlong,
        slot=int, column=int, seed=int, address=Py_ssize_t,
    )
    @cython.final
    cdef int locate(self, int part) noexcept

    @cython.locals(total=int, count=int, index=int)
    cdef int score(self, int part, int offset) noexcept

    @cython.locals(found=int, totals=list, offset=Py_ssize_t, total=int, index=Py_ssize_t)
    cdef list score_classes(self, int count)

    @cython.locals(last=int, end=int, slot=int, column=int, is_wanted=int, value=int, is_found=bint, index=int)
    cdef bint holds(self, int at) noexcept
