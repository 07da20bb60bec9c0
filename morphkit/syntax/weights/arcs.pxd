cimport cython

from morphkit.syntax.weights.scorer cimport Scorer

@cython.final
cdef class Arcs(Scorer):
    cdef int[::1] traits, hints, compared, counts, heads, edges
    cdef int width, size, counters

    @cython.locals(token=int, counter=int, at=int)
    cdef count(self)

    @cython.locals(token=int, above=int)
    cpdef survey(self, list heads)

    @cython.locals(
        width=int, link=int, low=int, high=int, rivals=int, token=int, index=int, between=int, one=int, other=int,
    )
    cdef void focus(self, int head, int dependent) noexcept

    @cython.locals(
        width=int, link=int, inner=int, outer=int, twins=int, way=int, token=int,
        first=int, last=int,
    )
    cdef void focus_relatives(self, int head, int dependent) noexcept

    cpdef list score_relations(self, int dependent, int count)
    cpdef note_relation(self, int relation, list noted)

cdef int _rough(int distance) noexcept
