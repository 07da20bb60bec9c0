"""A lexeme's forms, made only if somebody looks at them: most callers read just the first paradigm."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from morphkit.model.analysis import Analysis


class LazyForms(Sequence[Analysis]):
    """Compares, hashes and pickles as the tuple that it stands for."""

    __slots__ = ("_made", "_make")

    def __init__(self, make: Callable[[], tuple[Analysis, ...]]) -> None:
        self._make = make
        self._made: tuple[Analysis, ...] = ()

    @property
    def _forms(self) -> tuple[Analysis, ...]:
        if not self._made:
            self._made = self._make()
        return self._made

    def __getitem__(self, index: Any) -> Any:
        return self._forms[index]

    def __iter__(self) -> Iterator[Analysis]:
        return iter(self._forms)

    def __len__(self) -> int:
        return len(self._forms)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, tuple | LazyForms) and self._forms == tuple(other)

    def __hash__(self) -> int:
        return hash(self._forms)

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, (self._forms,)

    def __repr__(self) -> str:
        return repr(self._forms)
