cimport cython

from morphkit_kazakh.phonology.sounds cimport final_sound, harmony_of

cpdef str root_of(str lemma, bint is_verb, str overrides)
@cython.locals(end=str)
cpdef str likeness(str lemma, str root, bint is_verb)
cpdef bint is_possessed(str lemma, overrides)
@cython.locals(passive=str, causative=str)
cpdef str voice_traits(str stem, overrides)
