cimport cython

from morphkit.syntax.weights.arcs cimport Arcs

ctypedef long long total

cdef int _LINKS, _SIBLINGS, _SIEVE, _MESH, _HOPELESS

@cython.final
cdef class Chart:
    cdef Arcs arcs
    cdef int[::1] members, given, whole_splits, linked_splits, facing_splits
    cdef total[::1] whole, linked, facing, sifted, links, floors
    cdef total barred, rejected
    cdef int size

    @cython.locals(size=int, dependent=int, head=int, best=total, floor=total, score=total)
    cdef score_links(self)

    cdef int link_score(self, int head, int dependent) noexcept

    @cython.locals(above=int)
    cdef total sieve_score(self, int head, int dependent) noexcept

    cdef int sibling_score(self, int head, int sibling, int dependent) noexcept

    @cython.locals(size=int, way=int, link=total, is_hopeful=bint, best=total, split=int, sibling=int, score=total)
    cdef void fill_linked(self, int head, int dependent, int bonus) noexcept

    @cython.locals(size=int, way=int, best=total, split=int, last=int, score=total)
    cdef void fill_whole(self, int head, int end) noexcept

    @cython.locals(size=int, best=total, split=int, middle=int, score=total)
    cdef void fill_facing(self, int left, int right) noexcept

    @cython.locals(size=int, length=int, low=int, high=int, best=total, root=int, score=total)
    cpdef list best_heads(self, int[::1] right, int margin)

    @cython.locals(last=int)
    cdef unfold_whole(self, int head, int end, list heads)

    @cython.locals(sibling=int, left=int, right=int, middle=int)
    cdef unfold_linked(self, int head, int dependent, list heads)

    @cython.locals(dependent=int, head=int, way=int, sibling=int)
    cpdef note(self, list heads, list other, list noted)

    @cython.locals(size=int, margin=int, dependent=int, head=int, rival=int, other=int)
    cpdef teach_sieve(self, int[::1] right, list gains, list losses)
