cimport cython

from morphkit_kazakh.analysis.guesser cimport Guesser
from morphkit_kazakh.lexicon.index cimport Lexicon
from morphkit_kazakh.lexicon.lazy_analysis cimport Reading, as_results, best_weight, ranked

cdef double _DOUBTFUL

cdef class Analyzer:
    cdef Lexicon _lexicon
    cdef Guesser _guesser
    cdef object _symbols

    cpdef list analyze(self, str word, bint guess=*)
    @cython.locals(text=str, listed=list)
    cpdef list readings(self, str word)
    @cython.locals(readings=list, reading=Reading, known=set)
    cdef list _unlisted(self, str word, str text, list listed)
