cimport cython

from morphkit_kazakh.lexicon.index cimport Lexicon
from morphkit_kazakh.lexicon.lazy_analysis cimport as_results, best_weight, ranked

cdef double _DOUBTFUL

cdef class Analyzer:
    cdef Lexicon _lexicon
    cdef object _unlisted

    cpdef list analyze(self, str word, bint guess=*)
    cpdef list readings(self, str word)
    @cython.locals(text=str, listed=list, is_trusted=bint)
    cpdef list read(self, str word, bint may_respell)
