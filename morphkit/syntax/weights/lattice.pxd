cimport cython

from morphkit.syntax.weights.scorer cimport Scorer, Space, comparison

ctypedef long long total

cdef int _THIS, _PREV, _TEXT, _GAP, _SAME, _FIRST_LANDMARK, _ALONE, _IN_SEQUENCE, _AGAIN, _ACROSS
cdef int _WAY, _START, _IS, _UNTIL, _PER_LANDMARK, _TARGET, _SLOT, _COLUMN, _PER_COMPARISON
cdef int _GAP_LENGTH, _GAP_KINDS, _GAP_COLUMNS, _FIRST_LOOK, _SECOND_LOOK, _WIDEST_GAP, _RECENT_MASK

@cython.final
cdef class Chain:
    cdef int[::1] tokens, starts, rows, scores, first_pair, pairs, back
    cdef total[::1] best, lags
    cdef Space space
    cdef int size

    cdef void add_link(self, int token) noexcept
    cdef void add_option(self, int row) noexcept

    @cython.locals(count=int, link=int, option=int)
    cdef close(self)

    cdef int pair(self, int previous, int option) noexcept

    @cython.locals(link=int, low=int, first=int, option=int, top=total, previous=int, score=total, cost=int, last=int)
    cdef int search(self, bytes costs, total factor) except -1

    @cython.locals(top=total, option=int, link=int, last=int, following=int, score=total)
    cdef void measure_lags(self) noexcept

@cython.final
cdef class Lattice(Scorer):
    cdef readonly object outlook
    cdef readonly int edition
    cdef Chain whole, chain
    cdef int[::1] landmarks, comparisons, rule_weights, rule_tests, starts, shown, context, nearest, learnt
    cdef int width, size, marks, lone_rules

    @cython.locals(token=int, first=int, row=int)
    cdef lay_out(self, list words)

    @cython.locals(token=int)
    cpdef point(self, int landmark, list tokens)

    @cython.locals(judge=Scorer, recent="int[::1]", total=int, token=int, index=int, address=int)
    cpdef int resemblance(self, list noted=*) except? -1

    @cython.locals(mark=int, own=int, way=int, start=int, token=int, found=int, at=int)
    cdef void find_landmarks(self, int look) noexcept

    @cython.locals(first=int, mark=int, landmark=int)
    cdef void focus(self, int look, int token) noexcept

    @cython.locals(same=int, number=int, at=int, column=int, target=int, own=int, other=int)
    cdef void take(self, int row) noexcept

    @cython.locals(total=int, rule=int)
    cdef int advice(self, int first, int last) noexcept

    @cython.locals(kinds=int, first=int, at=int, kind=int, other=int)
    cdef bint span_gap(self, int earlier, int token) noexcept

    @cython.locals(
        odds=int, trust=int, hopeless=int, chain=Chain, floor=int, previous_floor=int, top=int, token=int, low=int,
        first=int, last=int, row=int, previous=int, score=int,
    )
    cpdef look(self)

    @cython.locals(
        token=int, row=int, whole=Chain, chain=Chain, link=int, earlier=int, later=int, reaches=bint, option=int,
        previous=int, score=int,
    )
    cpdef look_again(self)

    @cython.locals(whole=Chain, hopeless=int, chain=Chain, token=int, rivals=int, row=int)
    cdef Chain in_doubt(self)

    @cython.locals(chain=Chain, path=list, token=int, option=int, link=int)
    cpdef list best_path(self, bytes costs=*, total factor=*)

    @cython.locals(path=list, token=int)
    cpdef list read(self)

    @cython.locals(ranked=list, chain=Chain, link=int, options=list, first=int, winner=int, option=int)
    cpdef list rank(self, int doubt)

    @cython.locals(at=int, differs=bint, link=int, earlier=int, token=int)
    cpdef note(self, list path, list other, list noted)
