"""Let the forms in which a word was seen choose its paradigm. `discover` and the lists that it writes share this."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from morphkit.model.results import Paradigm
from morphkit.protocols import Hints

# A missing form is tried as a hint, which may bring up a rare paradigm. Few are needed, and each costs a guess.
_MOST_TRIED = 3


class Fit(NamedTuple):
    """The paradigms that make the most forms, best first. `places` are theirs among all that `hints` give."""

    paradigms: Sequence[Paradigm]
    places: Sequence[int]
    hints: Hints
    unmade: Sequence[str]


def fit(
    paradigms_for: Callable[[Hints], Sequence[Paradigm]],
    hints: Hints,
    forms: Sequence[str],
    plain: Callable[[str], str],
) -> Fit:
    best = _best(paradigms_for(hints), hints, forms, plain)
    for form in best.unmade[:_MOST_TRIED] if hints.form is None else ():
        if form in best.unmade:
            hinted = hints._replace(form=form)
            other = _best(paradigms_for(hinted), hinted, forms, plain)
            best = other if len(other.unmade) < len(best.unmade) else best
    return best


def spellings(paradigm: Paradigm, plain: Callable[[str], str]) -> set[str]:
    return set(plain("\n".join([form.word for form in paradigm.forms])).split("\n"))


def _best(paradigms: Sequence[Paradigm], hints: Hints, forms: Sequence[str], plain: Callable[[str], str]) -> Fit:
    if not paradigms or not forms:
        return Fit(paradigms, range(len(paradigms)), hints, forms)
    wanted = {form: plain(form) for form in forms}
    made = (spellings(paradigm, plain) for paradigm in paradigms)
    unmade = [[form for form, spelled in wanted.items() if spelled not in own] for own in made]
    places = [place for place, own in enumerate(unmade) if len(own) == min(map(len, unmade))]
    total = sum(paradigms[place].score for place in places) or 1.0
    fitting = [paradigms[place]._replace(score=paradigms[place].score / total) for place in places]
    return Fit(fitting, places, hints, unmade[places[0]])
