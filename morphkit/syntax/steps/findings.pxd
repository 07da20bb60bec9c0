cimport cython

from morphkit.syntax.model.nodes cimport Node
from morphkit.syntax.weights.rows cimport code_of

@cython.locals(node=Node, row=int, size=int, governor=int, governors=dict, cells=list)
cpdef tuple findings_of(part)

@cython.locals(
    marker=int, joiner=int, dependents=cython.longlong, below=dict, centre=int, centred=int, before=Node, conjunction=Node,
)
cpdef bytes token_cells(Node node, edition)
