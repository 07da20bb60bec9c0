"""Name a link by its case (Вин), its preposition and case (наВин), or the question that it answers (Где)."""

from pathlib import Path

from morphkit.syntax.engine import Node
from morphkit_russian.syntax.knowledge import CASES, Knowledge
from morphkit_russian.syntax.word_lists import fold, read_list

_CASE_NAMES = {case: name for name, case in CASES.items()}
# The relations that are named by case, and the case of a word that shows none, such as a number.
_USUAL_CASE = {"nsubj": "Nom", "obj": "Acc", "iobj": "Dat", "nmod": "Gen", "obl": "", "xcomp": ""}


class LinkNames:
    def __init__(self, path: Path, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self._names = {item: entry.key for entry in read_list(path) for item in fold(entry.items).split()}

    def __call__(self, node: Node, relation: str) -> str:
        general = relation.partition(":")[0]
        if general in _USUAL_CASE and (name := self._by_case(node, general)):
            return name
        if general == "advmod" and node.readings[0].pos == "ADV":
            return self._names.get(node.readings[0].lemma, "Как")
        if general in ("acl", "csubj") and "VerbForm=Inf" in node.readings[0].facts:
            return self._names["xcomp"]
        return self._names.get(relation) or self._names.get(general, "Доп")

    def _by_case(self, node: Node, relation: str) -> str:
        reading, marker = node.readings[0], node.marker
        options = self._knowledge.questions.get(marker, ())
        case = reading.analysis.feats.get("Case", "")
        numeral = node.dependents.get("nummod")
        is_counted = numeral and case == "Gen" and "Case=Gen" not in numeral.readings[0].facts
        # In купил две лицензии the group is accusative, though its noun is not.
        if is_counted and all(actant.feature != "Case=Gen" for actant, _ in options):
            case = "Acc" if options or relation == "obl" else ""
        if not case:
            case = options[0][0].feature.partition("=")[2] if options else _USUAL_CASE[relation]
        if case not in _CASE_NAMES:
            return ""
        if not marker and relation == "obl" and "time" in reading.lexeme.classes:
            return "Когда"
        name = self._knowledge.main_spelling.get(marker, marker).replace(" ", "_") + _CASE_NAMES[case]
        if node.head.readings[0].actant_for(reading, marker):
            return name
        for actant, question in options:
            if actant.feature == f"Case={case}" and actant.admits(reading.lexeme):
                return question or name
        return name
