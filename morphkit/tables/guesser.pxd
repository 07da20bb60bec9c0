cimport cython

from morphkit.tables.arrays cimport letter_case
from morphkit.tables.dictionary cimport StemDictionary
from morphkit.tables.lexicon cimport Lexicon
from morphkit.tables.reading cimport Reading, rank

@cython.final
cdef class Guesser:
    cdef Lexicon _lexicon
    cdef StemDictionary _suffixes
    cdef const unsigned int[::1] _suffix_choices, _choice_candidate, _candidate_kind
    cdef const unsigned char[::1] _choice_root_share, _candidate_ending, _candidate_is_name
    cdef object _open_pos
    cdef dict _prefixes
    cdef double _name_in_lower_case, _name_with_capital

    @cython.locals(readings=list, prefixed=list, share=double, least=double, reading=Reading, said=set)
    cpdef list guess(self, str text, str word=*)

    @cython.locals(lower=str, key=bytearray, readings=list, hits=list, name_weight=double, hit=cython.longlong,
                   choice=Py_ssize_t)
    cpdef list by_suffix(self, str text, str word)

    @cython.locals(candidate=Py_ssize_t, ending=Py_ssize_t, is_name=bint, known=Py_ssize_t, node=Py_ssize_t,
                   place=Py_ssize_t, total=double, root=double, scale=double, reading=Reading)
    cdef void _add_choice(self, list readings, Py_ssize_t choice, bytearray key, str lower, str word,
                          double name_weight) except *

    @cython.locals(readings=list, prefix=str, rest=str, reading=Reading)
    cdef list _by_prefix(self, str lower, str word, bint may_repeat=*)

    cdef bint _takes_prefix(self, Reading reading) except -1
