cimport cython

from morphkit.syntax.weights.scorer cimport Scorer

cdef class Lattice(Scorer):
    cdef int[::1] starts, context
    cdef int width, size

    @cython.locals(slot=int)
    cdef void focus(self, int token) noexcept

    @cython.locals(
        best="int[::1]", back="int[::1]", low=int, high=int, token=int, first=int, last=int, row=int, top=int,
        previous=int, score=int,
    )
    cpdef list best_path(self, object bonus)

    @cython.locals(token=int)
    cpdef teach(self, list path, list other, int step)
