"""The evidence that a later group changes along with the head, for each kind of group."""
