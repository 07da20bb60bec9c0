cimport cython

from morphkit_kazakh.phonology.sounds cimport final_sound
from morphkit_kazakh.suffixes.shapes cimport Suffixes

cdef class State

cdef class Arc:
    cdef object step, bits
    cdef str spelled, harmony, only
    cdef double weight
    cdef int onset
    cdef Py_UCS4 first
    cdef State target

cdef class Automaton:
    cdef readonly Suffixes suffixes
    cdef dict _states, _arcs

    cpdef State state(self, context)
    @cython.locals(arcs=list)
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
    @cython.locals(state=State, suffixes=list, arc=Arc)
    cpdef tuple write(self, tuple chain)
    @cython.locals(ways=list, arc=Arc)
    cpdef list onward(self)
    @cython.locals(before=int, respell=str, traits=str, first_letters=str, arc=Arc, arcs=list, by_step=list)
    cdef _find_arcs(self)
    @cython.locals(letter=Py_UCS4, harmony=str)
    cdef State _after(self, Arc arc)
