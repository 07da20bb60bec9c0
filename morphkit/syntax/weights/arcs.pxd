cimport cython

from morphkit.syntax.weights.scorer cimport Scorer

cdef class Arcs(Scorer):
    cdef int[::1] kinds, hints, compared, counts
    cdef int width, size, counters

    @cython.locals(token=int, counter=int, at=int, bits=int)
    cdef count(self, list counted)

    @cython.locals(
        width=int, link=int, low=int, high=int, gap=int, rivals=int, token=int, index=int, between=int, one=int,
        other=int,
    )
    cdef void focus(self, int head, int dependent) noexcept

    @cython.locals(dependent=int, head=int, child=int, grandparent=int, best=int)
    cpdef int choose_class(self, tuple family, int count, int right, int margin)
