cimport cython

from morphkit_kazakh.suffixes.endings cimport State

@cython.locals(found=list, number=Py_ssize_t, order=Py_ssize_t, state=State, suffixes=tuple, chain=tuple, best=tuple)
cpdef tuple find_variants(chains, tuple pattern, frozenset wanted, labels, nonstandard)
