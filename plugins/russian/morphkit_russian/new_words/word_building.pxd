cimport cython

from morphkit.intrinsics cimport prefetch
from morphkit.tables.lookup.lexicon cimport Lexicon
from morphkit.tables.store.arrays cimport Arrays
from morphkit.tables.store.dictionary cimport StemDictionary
from morphkit_russian.new_words.table cimport LemmaTable, Letters

cdef Py_ssize_t _GENDER, _SYMBOL_BITS, _WEIGHT_BITS, _WEIGHT_MASK, _NO_WEIGHT
cdef Py_ssize_t _EDGE, _FIRST_SORT, _LONGEST_RUN, _LONGEST_SUFFIX, _LONGEST_ADDITION, _SHORTEST_STEM, _MOST_CLUES
cdef double _WEIGHT_STEPS

cpdef Py_ssize_t place_of(unsigned long long clue, unsigned long long size) noexcept

@cython.final
cdef class WordBuilding:
    cdef Lexicon _lexicon
    cdef LemmaTable _table
    cdef const unsigned long long[::1] _weights

    @cython.locals(clues=cython.ulonglong[384], total=Py_ssize_t, size=Py_ssize_t, count=Py_ssize_t, index=Py_ssize_t,
                   place=Py_ssize_t)
    cdef double log_odds(self, Letters lemma, Py_ssize_t question) except? -1000

    @cython.locals(clues=cython.ulonglong[384], letters=Letters, found=list, index=Py_ssize_t)
    cpdef list clues(self, str lemma, Py_ssize_t question)

    @cython.locals(count=Py_ssize_t, start=Py_ssize_t, clue=cython.ulonglong, reach=Py_ssize_t, index=Py_ssize_t,
                   is_edge=bint,
                   is_stem=bint, shortest=Py_ssize_t, longest=Py_ssize_t)
    cdef Py_ssize_t _find_clues(self, Letters lemma, Py_ssize_t question, unsigned long long* clues) except -1

    @cython.locals(key=cython.uchar[96], hits=cython.longlong[128], stems=StemDictionary, arrays=Arrays, table=LemmaTable, first=Py_ssize_t,
                   shortest=Py_ssize_t, hit=Py_ssize_t, kind=Py_ssize_t, length=Py_ssize_t, model=Py_ssize_t,
                   base=Py_ssize_t, tail=str, clue=cython.ulonglong, index=Py_ssize_t, place=Py_ssize_t)
    cdef Py_ssize_t _find_bases(self, Letters lemma, Py_ssize_t question, unsigned long long* clues,
                                Py_ssize_t count) except -1
