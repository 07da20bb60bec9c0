cimport cython

@cython.no_gc
cdef class Analysis:
    cdef str _word, _lemma, _source
    cdef object _tag
    cdef tuple _morphemes
    cdef double _score

    cdef str _get_lemma(self)
    cdef object _get_tag(self)
    cdef str _get_pos(self)
    cdef object _get_bits(self)
    cdef tuple _get_morphemes(self)
