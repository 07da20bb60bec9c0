"""The syntax engine's face for training a tagger's and a grammar's weights. It needs numpy."""

from morphkit.syntax.training.parsing import Example, train
from morphkit.syntax.training.tagging import train_tagger
from morphkit.syntax.training.teachers.folds import Teachers
from morphkit.syntax.training.treebank import Row, Tagged, percentages, read_treebank, reading_marks

__all__ = [
    "Example",
    "Row",
    "Tagged",
    "Teachers",
    "percentages",
    "read_treebank",
    "reading_marks",
    "train",
    "train_tagger",
]
