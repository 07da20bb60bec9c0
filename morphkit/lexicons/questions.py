"""Narrow the candidate paradigms of a word by questions, each about a form in which they differ."""

from collections.abc import Callable, Sequence

from morphkit.model.results import Paradigm
from morphkit.model.user_entries import fixed_features

# Given a question and its options, return the index of the answer.
Ask = Callable[[str, Sequence[str]], int]


def choose(candidates: Sequence[Paradigm], ask: Ask) -> int:
    """Give the index of the candidate that the answers leave."""
    left = list(range(len(candidates)))
    fixed = [fixed_features(paradigm.forms) for paradigm in candidates]
    forms = [*map(usual_spellings, candidates, fixed)]

    def narrow(question: str, answer_of: Callable[[int], str]) -> list[int]:
        options = list(dict.fromkeys(map(answer_of, left)))
        answer = options[ask(question, options)] if len(options) > 1 else options[0]
        return [index for index in left if answer_of(index) == answer]

    left = narrow("Which is it?", lambda index: f"{candidates[index].lemma} ({candidates[index].pos})")
    while len(left) > 1:
        shared = [cell for cell in forms[left[0]] if all(cell in forms[index] for index in left)]
        cell = max(shared, key=lambda cell: len({forms[index][cell] for index in left}), default=None)
        if cell is None or len({forms[index][cell] for index in left}) == 1:
            break
        left = narrow(f"Which is right for {cell}?", {index: forms[index][cell] for index in left}.__getitem__)
    left = narrow("Which features has it?", lambda index: "|".join(map("=".join, fixed[index].items())))
    return left[0]


def usual_spellings(paradigm: Paradigm, fixed: dict[str, str]) -> dict[str, str]:
    """Map the changing features of each form to its usual spelling."""
    forms: dict[str, str] = {}
    for form in paradigm.forms:
        forms.setdefault(
            "|".join(f"{name}={value}" for name, value in form.feats.items() if name not in fixed), form.word
        )
    return forms
