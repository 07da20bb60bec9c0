"""Checks for any plugin: the protocols, round trips and pickling."""

import pickle
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from morphkit.conformance.paradigm_files import is_reading_of
from morphkit.conformance.signatures import signature_faults
from morphkit.conformance.subject import Subject
from morphkit.errors import MorphkitError
from morphkit.model.analysis import Analysis
from morphkit.model.features import FeatureSystem
from morphkit.model.results import Paradigm
from morphkit.model.tags import Tag

_SOURCES = ("dictionary", "user", "rule", "guess")
_ODD_WORDS = ("x", "-", "42", "a b", "\N{COMBINING ACUTE ACCENT}", "\N{GRINNING FACE}", "x" * 200)


def protocol_faults(subject: Subject) -> Iterator[str]:
    language = subject.language
    if not isinstance(language.features, FeatureSystem):
        yield "`features` is not a FeatureSystem"
        return
    if not (subject.can("analyze") or subject.can("paradigm")):
        yield "the backend is neither an analyzer nor a synthesizer"
    yield from signature_faults(subject)
    for ability in ("analyze", "paradigm", "synthesize", "check"):
        if subject.can(ability):
            yield from _crashes(ability, getattr(language, ability))
    for word in subject.words if subject.can("analyze") else ():
        faults = _ranking_faults(language.analyze(word), Analysis, language.features)
        yield from (f"analyze({word!r}): {fault}" for fault in faults)
        if any(reading.source == "guess" for reading in language.analyze(word, guess=False)):
            yield f"analyze({word!r}, guess=False) gives a guess"
    for paradigm in subject.paradigms:
        faults = _ranking_faults(language.paradigm(paradigm.lemma), Paradigm, language.features)
        yield from (f"paradigm({paradigm.lemma!r}): {fault}" for fault in faults)


def _crashes(ability: str, ask: Callable[[str], object]) -> Iterator[str]:
    for word in _ODD_WORDS:
        try:
            ask(word)
        except MorphkitError:
            pass
        except Exception as error:
            yield f"{ability}({word[:10]!r}) raises {type(error).__name__}: {error}"


def _ranking_faults(results: Any, kind: type[Analysis | Paradigm], features: FeatureSystem) -> Iterator[str]:
    if not isinstance(results, Sequence) or not all(isinstance(result, kind) for result in results):
        yield f"the result is not a sequence of {kind.__name__}"
        return
    scores = [result.score for result in results]
    if scores != sorted(scores, reverse=True) or not all(0 <= score <= 1 for score in scores):
        yield "scores must lie between 0 and 1, best first"
    for result in results:
        if result.source not in _SOURCES:
            yield f"the source {result.source!r} is none of {', '.join(_SOURCES)}"
        for reading in result.forms[:20] if isinstance(result, Paradigm) else [result]:
            tag = reading.tag
            if not isinstance(tag, Tag) or tag != features.tag(tag.pos, tag.feats, tag.labels):
                yield "a tag was not made by the backend's FeatureSystem"


def round_trip_faults(subject: Subject) -> Iterator[str]:
    """Each form of a paradigm analyses back, and synthesis gives a form for its features."""
    language = subject.language
    for paradigm, form in subject.forms:
        name = f"{form.word} ({paradigm.lemma}, {form.feats or form.pos})"
        readings = language.analyze(form.word) if subject.can("analyze") else [form]
        if not any(is_reading_of(reading, form.lemma, form.feats) for reading in readings):
            yield f"{name} does not analyse back"
        if not form.labels - paradigm.forms[0].labels:
            variants = language.synthesize(paradigm.lemma, form.feats, paradigm.pos)
            if form.word not in variants:
                yield f"{name} is not among the synthesised forms: {', '.join(variants) or 'none'}"


def pickling_faults(subject: Subject) -> Iterator[str]:
    language = subject.language
    copy = pickle.loads(pickle.dumps(language))
    for ability in ("analyze", "paradigm"):
        for word in subject.words[:10] if subject.can(ability) else ():
            results = getattr(language, ability)(word)
            if list(pickle.loads(pickle.dumps(results))) != list(results):
                yield f"the result of {ability}({word!r}) changes when it is pickled"
            if list(getattr(copy, ability)(word)) != list(results):
                yield f"an unpickled language gives another result for {ability}({word!r})"
