"""Choose among the conjugations of a verb by what the user knows of it."""

from morphkit.plugin import Hints, InputError
from morphkit_ru_verbs124.classification.classifier import Conjugation, classify
from morphkit_ru_verbs124.conjugation.table import VerbType, verb_types
from morphkit_ru_verbs124.spelling.stress import Stress
from morphkit_ru_verbs124.spelling.words import Infinitive, plain, read_infinitive, without_yo


def conjugations(lemma: str, hints: Hints) -> list[Conjugation]:
    verb = read_infinitive(lemma)
    found = classify(verb).conjugations
    if hints.like:
        found = _of_types(verb, found, [_model_type(verb, hints.like)])
    if hints.form:
        others = [] if hints.like or not found else _of_types(verb, found, list(verb_types().values()))
        found = _with_form(found, hints.form) or _with_form(others, hints.form)[:1]
    return by_aspect(found, hints.feats.get("Aspect"))


def by_aspect(found: list[Conjugation], aspect: str | None) -> list[Conjugation]:
    """Of two namesakes with a prefix, the one like делать is the imperfective: нареза́ть beside наре́зать."""
    if not aspect or not any(one.match and one.match.head for one in found):
        return found
    return [one for one in found if (one.type.model == "делать") == (aspect == "Imp")] or found


def _model_type(verb: Infinitive, like: str) -> VerbType:
    models = classify(read_infinitive(like)).conjugations
    if not models:
        raise InputError(f"the model word {like!r} is not an infinitive")
    model = models[0]
    if verb.ending != model.verb.ending or not verb.text.endswith(model.type.infinitive):
        raise InputError(f"{verb.lemma} does not end like {like}, so it cannot be conjugated like it")
    return model.type


def _of_types(verb: Infinitive, found: list[Conjugation], types: list[VerbType]) -> list[Conjugation]:
    """Conjugate a verb by each of the types that its ending allows, whatever the classifier would say."""
    own = {one.type: one._replace(doubtful=False) for one in found}
    fitting = (verb_type for verb_type in types if verb.text.endswith(verb_type.infinitive))
    stress = found[0].stress if found else Stress.ENDING
    return [own.get(verb_type) or Conjugation(verb, verb_type, stress) for verb_type in fitting]


def _with_form(found: list[Conjugation], form: str) -> list[Conjugation]:
    wanted = without_yo(plain(form))
    fitting = [one for one in found if wanted in (without_yo(own) for own in one.forms() if own)]
    return [fitting[0]._replace(doubtful=False), *fitting[1:]] if fitting else []
