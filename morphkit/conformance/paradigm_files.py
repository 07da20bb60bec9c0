"""Hold a plugin to its own paradigm files, in both directions."""

from collections.abc import Iterator, Mapping

from morphkit.conformance.examples import Example
from morphkit.conformance.subject import Subject
from morphkit.model.analysis import Analysis


def paradigm_file_faults(subject: Subject) -> Iterator[str]:
    if not subject.examples:
        yield f"no examples in {subject.examples_folder}, so there are no words to check the plugin on"
    for example in subject.examples:
        faults = [*_synthesis_faults(subject, example), *_analysis_faults(subject, example)]
        yield from (f"{example.file}: {example.lemma}: {fault}" for fault in faults)


def is_reading_of(reading: Analysis, lemma: str, feats: Mapping[str, str]) -> bool:
    """A reading may leave a category unmarked, but not give it another value."""
    agrees = all(reading.feats.get(name, value) == value for name, value in feats.items())
    return agrees and reading.lemma.lower() == lemma.lower()


def _synthesis_faults(subject: Subject, example: Example) -> Iterator[str]:
    for feats, words in example.cells if subject.can("synthesize") else ():
        found = subject.language.synthesize(example.lemma, feats, example.pos)
        if found != words:
            yield f"{feats} gives {', '.join(found) or 'nothing'}, not {', '.join(words) or 'a gap'}"


def _analysis_faults(subject: Subject, example: Example) -> Iterator[str]:
    if not subject.can("analyze"):
        return
    analyze = subject.language.analyze
    for feats, words in example.cells:
        for word in words:
            if not any(is_reading_of(reading, example.lemma, feats) for reading in analyze(word)):
                yield f"{word} is not analysed as {feats}"
    for word in example.rejects:
        if any(is_reading_of(reading, example.lemma, {}) for reading in analyze(word, guess=False)):
            yield f"{word} is accepted as one of its forms"
