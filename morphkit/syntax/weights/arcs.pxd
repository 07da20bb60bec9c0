cimport cython

from morphkit.syntax.weights.scorer cimport Scorer, Space, comparison

cdef int _LINK, _HEAD, _DEP, _LEFT_OF_HEAD, _RIGHT_OF_HEAD, _LEFT_OF_DEP, _RIGHT_OF_DEP
cdef int _SIBLING, _OUTER, _GRANDPARENT, _CHILD, _LAST_CHILD, _HEAD_CHILD, _BEFORE, _AFTER
cdef int _SIDE, _DISTANCE, _RIVALS, _PROPOSAL, _GOVERNS, _TWINS, _GAP, _FIRST_SAME

@cython.final
cdef class Arcs(Scorer):
    cdef int[::1] kinds, roles, proposals, government, compared, fits, counts
    cdef int[::1] heads, first_child, last_child, group_start, group_end
    cdef int width, size, counters, first_count

    @cython.locals(token=int, counter=int, at=int)
    cdef count(self)

    @cython.locals(token=int, above=int)
    cdef survey(self)

    cdef void focus_siblings(self, int head, int sibling, int dependent) noexcept

    @cython.locals(width=int, link=int, low=int, high=int, rivals=int, token=int, index=int, between=int, one=int, other=int)
    cdef void focus(self, int head, int dependent) noexcept

    @cython.locals(width=int, link=int, inner=int, outer=int, twins=int, way=int, token=int, first=int, last=int)
    cdef void focus_relatives(self, int head, int dependent) noexcept

    @cython.locals(under=int, beside=int, token=int, at=int, index=int)
    cdef void focus_family(self, int head, int dependent) noexcept

    cpdef list score_relations(self, int dependent, int count)
    cpdef note_relation(self, int relation, list noted)

cdef int _rough(int distance) noexcept
