cimport cython

from morphkit.syntax.model.nodes cimport Node
from morphkit.syntax.weights.rows cimport code_of

@cython.locals(node=Node, row=int, size=int, governor=int, governors=dict, cells=list)
cpdef findings_of(part)

@cython.locals(
    marker=int, joiner=int, dependents=cython.longlong, below=dict, centre=int, centred=int, start=Node, lead=int,
    conjunction=Node,
)
cpdef bytes token_cells(Node node, edition)

cdef int _opening(Node node) except -1
