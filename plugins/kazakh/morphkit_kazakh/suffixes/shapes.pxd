cimport cython

cdef class Step:
    cdef readonly str shape, only, follows, leaves, then
    cdef readonly dict after
    cdef readonly frozenset feats, accepts
    cdef readonly object bits
    cdef readonly double weight
    cdef readonly Py_ssize_t number

@cython.locals(step=Step)
cdef Step _after_zero(Step zero, Step later)

cdef class Suffixes:
    cdef readonly object features, plain, unmarked, on_request, starts
    cdef dict _harmony, _onsets, _slots, _steps, _shapes

    @cython.locals(shape=str)
    cpdef str spell(self, Step step, str harmony, str sound, str left=*)
    @cython.locals(steps=list, own=Step, step=Step)
    cpdef tuple steps(self, str slot)
    @cython.locals(spelled=str, onset=str)
    cdef str _in_context(self, str shape, str harmony, str sound)
    @cython.locals(step=Step)
    cdef Step _step(self, dict suffix)
