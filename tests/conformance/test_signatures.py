import pytest

from morphkit import Analysis, FeatureSystem, Language
from morphkit.conformance.signatures import PROTOCOLS, signature_faults
from morphkit.conformance.subject import Subject


class Echo:
    features = FeatureSystem("echo", ["X"], {})

    def analyze(self, word, guess=True):
        return [Analysis(word, word, self.features.tag("X"))]


def faults(**methods):
    return list(signature_faults(Subject(Language("echo", "Echo", type("Backend", (Echo,), methods)(), ()))))


@pytest.mark.parametrize("method", sorted({method for methods in PROTOCOLS.values() for method in methods}))
def test_a_method_with_other_arguments_is_a_fault(method):
    assert any(f"`{method}` must take" in fault for fault in faults(**{method: lambda self, *, needed: None}))


def test_half_a_protocol_is_a_fault():
    assert faults() == []
    assert faults(is_entry=lambda self, line: False) == ["EntryReader needs `read_entry` too"]
