"""Find the features at the end of a command's arguments."""

from collections.abc import Sequence

from morphkit.errors import FeatureError
from morphkit.model.features import FeatureSystem
from morphkit.model.tags import Feats


def split_features(
    features: FeatureSystem, arguments: Sequence[str], keep: int, least: int = 0
) -> tuple[list[str], Feats]:
    """Give the words, and the features after them. The last `least` arguments are features, whatever they say.

    An alias may be a word too. It counts as one among the first `keep` arguments, and beside features written in full.
    """
    words = list(arguments)
    named = [words.pop() for _ in range(least)]
    while words and _is_feature(features, words[-1], named, may_be_alias=len(words) > keep):
        named.append(words.pop())
    return words, features.parse("|".join(named))


def _is_feature(features: FeatureSystem, argument: str, named: Sequence[str], may_be_alias: bool) -> bool:
    if "=" in argument[1:]:
        return True
    try:
        feats = features.parse(argument)
    except FeatureError:
        return False
    if argument[:1].isupper() and argument.isascii():
        return True
    is_new = feats.keys().isdisjoint(features.parse("|".join(named)))
    return may_be_alias and is_new and bool(feats) and not argument.isdigit() and "=" not in "".join(named)
