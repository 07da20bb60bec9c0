cimport cython

from morphkit.model.analysis cimport Analysis

@cython.no_gc
cdef class Reading(Analysis):
    cdef object _bits, _features
    cdef str _stem
    cdef tuple _suffixes

    cdef object _get_tag(self)
    cdef str _get_pos(self)
    cdef tuple _get_morphemes(self)
    cpdef Reading guessed(self, str lemma, str start, double share)

@cython.locals(reading=Reading)
cpdef Reading new_reading(features, str word, str lemma, bits, str stem, tuple suffixes, double score, str source)

@cython.locals(best=list, distinct=list, place=Py_ssize_t, reading=Reading, other=Reading)
cpdef list ranked(list readings)

@cython.locals(reading=Reading)
cpdef double best_weight(list readings)

@cython.locals(total=double, reading=Reading)
cpdef list as_results(list readings, str word)

cdef bint _outranks(Reading one, Reading other)

@cython.locals(readings=list, base=Py_ssize_t, stem=str, ending=str, word=str, suffixes=tuple)
cpdef tuple new_forms(features, str lemma, list stems, forms, double score, str source, write)
