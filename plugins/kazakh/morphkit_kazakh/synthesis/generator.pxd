cimport cython

from morphkit_kazakh.suffixes.endings cimport State
from morphkit_kazakh.suffixes.shapes cimport Step

@cython.locals(forms=dict, form=tuple)
cpdef list find_cells(tuple pattern, list by_base, labels, nonstandard)

@cython.locals(found=list, number=Py_ssize_t, order=Py_ssize_t, state=State, suffixes=tuple, chain=tuple, best=tuple,
               chains=tuple, step=Step)
cpdef tuple find_variants(tuple pattern, plans, labels, nonstandard)
