cimport cython

from morphkit_kazakh.lexicon cimport stems
from morphkit_kazakh.suffixes.endings cimport Automaton, State
from morphkit_kazakh.lexicon.lazy_analysis cimport new_reading

cdef class Start:
    cdef readonly str tail, label
    cdef readonly State state
    cdef readonly object bits, feats
    cdef readonly double share

cdef class Base:
    cdef readonly str text
    cdef str lemma, source
    cdef readonly Start start
    cdef readonly object entry
    cdef readonly double weight
    cdef readonly bint is_name

cpdef new_entry(str lemma, str pos, str overrides, double weight, str source)

cdef class Lexemes:
    cdef readonly object features
    cdef Automaton _automaton
    cdef dict _patterns, _tags

    @cython.locals(name=str, pos=str, overrides=str, lemma=str, root=str, weight=double, starts=list, bases=list,
                   is_verb=bint, start=Start, base=Base)
    cpdef list bases(self, entry)
    @cython.locals(base=Base)
    cpdef list read(self, entry, str text)
    @cython.locals(weight=double, suffixes=tuple)
    cdef _add_readings(self, list readings, Base base, str text)
