cimport cython

from morphkit.intrinsics cimport record
from morphkit.model.analysis cimport Analysis
from morphkit.tables.lookup.lexicon cimport Lexicon
from morphkit.tables.lookup.reading cimport Reading

@cython.locals(kept=list, reading=Analysis, own=str)
cpdef list readings_of_lemma(Lexicon lexicon, readings, str lemma)

@cython.locals(lexemes=dict, total=double, score=double, reading=Analysis, paradigms=list)
cpdef tuple gather(list readings)

@cython.locals(listed=Reading)
cdef object _paradigm(Analysis reading, double score, bint is_first)
