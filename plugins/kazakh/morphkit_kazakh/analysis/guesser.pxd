cimport cython

from morphkit_kazakh.suffixes.endings cimport State
from morphkit_kazakh.lexicon.lexemes cimport new_entry
from morphkit_kazakh.lexicon.index cimport Lexicon, find_letter
from morphkit_kazakh.phonology.sounds cimport final_sound, harmony_of

cdef double _BACKOFF, _UNSEEN_END, _UNSEEN_PAIR, _SHORTER, _LOAN, _LOAN_LETTER
cdef Py_ssize_t _MIN_ROOT, _MIN_PREFIX, _MAX_ENDING, _USUAL_LENGTH, _LOAN_LENGTH

cdef class Runs:
    cdef str _letters
    cdef const unsigned int[::1] _children
    cdef const double[::1] _figures

    cdef Py_ssize_t after(self, Py_ssize_t node, Py_UCS4 letter) except -2
    cdef double figure(self, Py_ssize_t node) except -1

cdef class Guesser:
    cdef Lexicon _lexicon
    cdef Runs _inner
    cdef dict _finals, _noun_states, _verb_states

    cpdef list ways(self, str lemma, str pos)
    @cython.locals(share=double, length=Py_ssize_t, at=Py_ssize_t, end=Py_ssize_t, pair=Py_ssize_t, finals=Runs, inner=Runs,
                   root=str)
    cpdef double weight(self, str lemma, str pos)
    @cython.locals(readings=list, lemma=str, pos=str)
    cpdef list read(self, str text, bint is_capitalised)
    @cython.locals(weight=double, share=double)
    cdef _add_readings(self, list readings, str text, str lemma, str pos, double chance)
    @cython.locals(cut=Py_ssize_t, found=dict, stem=str, sound=str)
    cdef dict _stems_in(self, str text)
    cdef _last_root(self, str lemma, str pos)

@cython.locals(ways=list, end=str)
cpdef list ways_by_spelling(str lemma, str pos)
@cython.locals(state=State)
cdef bint _is_ending(tuple states, str text, Py_ssize_t cut)
@cython.locals(lemmas=list, last=str)
cdef list _lemmas_behind(str stem, str onset, str pos)
@cython.locals(cut=Py_ssize_t)
cpdef list possible_roots(str lemma)
