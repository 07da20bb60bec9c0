cimport cython

from morphkit.syntax.weights.scorer cimport Scorer

ctypedef long long total

@cython.final
cdef class Lattice(Scorer):
    cdef readonly object outlook
    cdef readonly int edition
    cdef int[::1] landmarks, comparisons, rules, sequence_rules, starts, shown, context, nearest, learnt, scores, first_pair, pairs, back
    cdef total[::1] best, lags
    cdef int width, size, marks

    @cython.locals(token=int, row=int, pairs=int)
    cdef lay_out(self, list words)

    @cython.locals(token=int)
    cpdef point(self, int landmark, list tokens)

    @cython.locals(token=int, total=int)
    cpdef int resemblance(self, list noted=*)

    @cython.locals(mark=int, way=int, start=int, token=int, found=int, at=int)
    cdef void find_landmarks(self, int look) noexcept

    @cython.locals(first=int, mark=int)
    cdef void focus(self, int look, int token) noexcept

    @cython.locals(same=int, at=int, one=int, other=int)
    cdef void take(self, int row) noexcept

    @cython.locals(total=int, at=int)
    cdef int advice(self) noexcept

    @cython.locals(total=int, at=int)
    cdef int sequence_advice(self) noexcept

    @cython.locals(
        odds=int, trust=int, hopeless=int, floor=int, previous_floor=int, top=int, token=int, low=int, first=int, last=int,
        row=int, previous=int,
    )
    cpdef look(self)

    @cython.locals(path=list, hopeless=int, token=int, rivals=int, row=int)
    cpdef look_again(self)

    @cython.locals(row=int, token=int, last=int, following=int, score=total)
    cdef measure_lags(self, list path)

    cdef list search(self)

    @cython.locals(token=int, low=int, first=int, row=int, top=total, previous=int, score=total, cost=int, path=list)
    cpdef list best_path(self, bytes costs=*, total factor=*)

    @cython.locals(path=list, token=int)
    cpdef list read(self)

    @cython.locals(path=list, ranked=list, token=int, first=int, row=int, winner=int, options=list)
    cpdef list rank(self, int doubt)

    @cython.locals(token=int, differs=bint)
    cpdef note(self, list path, list other, int looks, list noted)
