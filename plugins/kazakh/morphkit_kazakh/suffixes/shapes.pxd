cimport cython

cdef class Suffixes:
    cdef readonly object features, plain, unmarked, on_request, starts
    cdef dict _harmony, _onsets, _slots, _steps, _shapes

    @cython.locals(shape=str, spelled=str, onset=str)
    cpdef str spell(self, step, str harmony, str sound, str left=*)
