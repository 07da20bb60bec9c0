"""The conformance kit: does a plugin keep the promises that the core makes for it?

In pytest, call `assert_conforms(code)`. `morphkit plugin check CODE` prints the same faults.
"""

from collections.abc import Callable, Iterable

from morphkit.api.language import Language
from morphkit.api.registry import load
from morphkit.conformance import behaviour, paradigm_files, tables
from morphkit.conformance.subject import Subject

__all__ = ["assert_conforms", "check_plugin"]

PARADIGM_FILES = "paradigm files"
_MOST_FAULTS = 20

_CHECKS: dict[str, Callable[[Subject], Iterable[str]]] = {
    "protocols": behaviour.protocol_faults,
    "round trips": behaviour.round_trip_faults,
    "pickling": behaviour.pickling_faults,
    PARADIGM_FILES: paradigm_files.paradigm_file_faults,
}
_TABLE_CHECKS: dict[str, Callable[[Subject], Iterable[str]]] = {
    "unused rows": tables.unused_rows,
    "unreachable stems": tables.unreachable_stems,
    "lemmas": tables.misplaced_lemmas,
    "scripts": tables.mixed_scripts,
}


def check_plugin(language: Language | str) -> dict[str, list[str]]:
    """Map each check that applies to the first faults that it finds. Tables need have no paradigm files."""
    subject = Subject(load(language) if isinstance(language, str) else language)
    checks = _CHECKS | _TABLE_CHECKS if subject.tables else _CHECKS
    if subject.tables and not subject.example_files:
        del checks[PARADIGM_FILES]
    return {name: _run(check, subject) for name, check in checks.items()}


def assert_conforms(language: Language | str) -> None:
    faults = [f"{name}: {fault}" for name, found in check_plugin(language).items() for fault in found]
    if faults:
        raise AssertionError("\n".join(faults))


def _run(check: Callable[[Subject], Iterable[str]], subject: Subject) -> list[str]:
    faults: list[str] = []
    try:
        for fault in check(subject):
            if fault not in faults:
                faults.append(fault)
            if len(faults) == _MOST_FAULTS:
                break
    except Exception as error:  # The plugin may fail in any way, and the other checks should still run.
        faults.append(f"{type(error).__name__}: {error}")
    return faults
