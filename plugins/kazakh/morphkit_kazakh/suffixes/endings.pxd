cimport cython

from morphkit_kazakh.phonology.sounds cimport final_sound
from morphkit_kazakh.suffixes.shapes cimport Step, Suffixes

cdef class State

cdef class Arc:
    cdef Step step
    cdef str spelled, first, harmony
    cdef int onset
    cdef State target

@cython.locals(ends=list, letter=str, length=Py_ssize_t)
cdef list _ends(str letters, Py_ssize_t done, list meant, Py_ssize_t at)

cdef class Automaton:
    cdef readonly Suffixes suffixes
    cdef dict _states, _arcs

    cpdef State state(self, context)
    @cython.locals(arcs=list, steps=tuple)
    cdef list arcs(self, str slot, str harmony, str sound, str left)

cdef class State:
    cdef readonly object context
    cdef Automaton _automaton
    cdef dict _known
    cdef list _arcs, _by_step
    cdef tuple _word_ends
    cdef str _first_letters

    @cython.locals(first=Py_UCS4, rest=str, endings=tuple, found=list, arc=Arc, weight=double, suffixes=tuple)
    cpdef tuple read(self, str text, Py_ssize_t at)
    @cython.locals(state=State, suffixes=list, step=Step, arc=Arc)
    cpdef tuple write(self, tuple chain)
    @cython.locals(endings=list, onward=dict, letter=str, length=Py_ssize_t, arc=Arc, suffix=str, state=State)
    cpdef list endings_meant(self, list meant, Py_ssize_t at)
    @cython.locals(at=Py_ssize_t, first=Py_UCS4)
    cdef list _arcs_from(self, Py_UCS4 letter)
    @cython.locals(before=int, respell=str, traits=str, arc=Arc, kept=Arc, arcs=list, by_step=list)
    cdef _find_arcs(self)
    @cython.locals(letter=Py_UCS4, harmony=str)
    cdef State _after(self, Arc arc)
