"""The syntax engine's face for training a grammar's weights on treebanks. It needs numpy."""

from morphkit.syntax.training.perceptron import train
from morphkit.syntax.training.treebank import Example, percentages, read_treebank
from morphkit.syntax.weights.choices import Model

__all__ = ["Example", "Model", "percentages", "read_treebank", "train"]
