cimport cython

from morphkit.tables.store.arrays cimport Arrays, letter_case
from morphkit.tables.store.dictionary cimport StemDictionary
from morphkit.tables.lookup.lexicon cimport Lexicon
from morphkit.tables.lookup.reading cimport Reading, rank, rank_by_lemma

cdef Py_ssize_t _SHORTEST_STEM, _SHORTEST_WORD_AFTER_PREFIX
cdef double _SHARE_OF_PREFIXED, _LEAST_SHARE_OF_BEST

@cython.final
cdef class Guesser:
    cdef Lexicon _lexicon
    cdef StemDictionary _suffixes
    cdef const unsigned int[::1] _suffix_choices, _candidate_kind
    cdef const unsigned short[::1] _choice_candidate
    cdef const unsigned char[::1] _choice_root_share, _candidate_ending, _candidate_is_name
    cdef object _open_pos
    cdef dict _prefixes
    cdef list _short_prefixes

    cdef double _name_in_lower_case, _name_with_capital

    @cython.locals(lower=str, is_lower=bint, readings=list, prefixed=list, share=double, reading=Reading, said=set)
    cpdef list guess(self, str text, str word=*)

    @cython.locals(readings=list, backwards=bytearray, hits=cython.longlong[128], count=Py_ssize_t, name_weight=double,
                   suffix=Py_ssize_t, first=Py_ssize_t, end=Py_ssize_t, choice=Py_ssize_t, most=double, weight=double)
    cdef list _by_suffix(self, str lower, str word, bint is_lower, double least_share)

    @cython.locals(candidate=Py_ssize_t, root=double)
    cdef double _weight(self, Py_ssize_t choice, Py_ssize_t length, double name_weight) noexcept

    @cython.locals(known=Py_ssize_t, node=Py_ssize_t, place=Py_ssize_t, total=double, reading=Reading)
    cdef void _add(self, list readings, Py_ssize_t candidate, double weight, bytearray backwards, str lower,
                   str word) except *

    @cython.locals(readings=list, prefix=str, rest=str, reading=Reading)
    cdef list _by_prefix(self, str lower, str word, bint may_repeat=*)

    @cython.locals(arrays=Arrays)
    cdef tuple _verdict(self, Reading reading)

    @cython.locals(arrays=Arrays)
    cdef bint _takes_prefix(self, Reading reading) except -1
