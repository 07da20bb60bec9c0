"""Find where the stems of a lexeme differ, and make the same changes inside another stem."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from morphkit.model.spelling import common_start

CONSONANT, VOWEL = "C", "V"
# In a replacement, this stands for the letter before it, so that one doubled letter teaches the doubling of all.
_DOUBLE = "\0"


class Spelled(NamedTuple):
    """A text, and its shape: CONSONANT, VOWEL or a space for each letter."""

    text: str
    shape: str


class Site(NamedTuple):
    start: int
    end: int


class Alternation(NamedTuple):
    """The sites of `stem` that change, and what each stem of the lexeme has at each of them."""

    stem: Spelled
    sites: tuple[Site, ...]
    fillings: tuple[tuple[str, ...], ...]
    is_suppletive: bool

    def sites_in(self, other: Spelled) -> list[Site] | None:
        """Find a place with the same letters for each site, or give None."""
        found: list[Site] = []
        for site in self.sites:
            old = self.stem.text[site.start : site.end]
            starts = range(found[-1].end + 1 if found else 0, len(other.text) + 1)
            places = [Site(start, start + len(old)) for start in starts if other.text.startswith(old, start)]
            likeness, place = max(
                ((_likeness(self.stem, site, other, place), place) for place in places), default=(0, site)
            )
            if not likeness:
                return None
            found.append(place)
        return found

    def stems(self, text: str, sites: Sequence[Site]) -> tuple[str, ...]:
        return tuple(_filled(text, sites, filling) for filling in self.fillings)


def find_alternation(stem: Spelled, stems: Sequence[str]) -> Alternation:
    """Changes that touch or overlap, in whichever stems, make one site.

    >>> found = find_alternation(Spelled("hand", "CVCC"), ["hand", "händ"])
    >>> found.stems("bestand", found.sites_in(Spelled("bestand", "CVCCVCC")))
    ('bestand', 'beständ')
    """
    edits = [list(_edits(stem.text, other)) for other in stems]
    sites: list[Site] = []
    for start, end in sorted(site for found in edits for site, _ in found):
        if sites and start <= sites[-1].end:
            sites[-1] = Site(sites[-1].start, max(end, sites[-1].end))
        else:
            sites.append(Site(start, end))
    fillings = (tuple(_filling(stem.text, site, found) for site in sites) for found in edits)
    changed = sum(stem.shape[start:end].count(CONSONANT) for start, end in sites)
    return Alternation(stem, tuple(sites), tuple(fillings), changed > max(1, stem.shape.count(CONSONANT) // 2))


def _edits(old: str, new: str) -> Iterator[tuple[Site, str]]:
    start = len(common_start([old, new]))
    for kind, first, end, new_first, new_end in SequenceMatcher(None, old[start:], new[start:]).get_opcodes():
        if kind != "equal":
            yield Site(start + first, start + end), new[start + new_first : start + new_end]


def _filling(text: str, site: Site, edits: Sequence[tuple[Site, str]]) -> str:
    inside = [(place, new) for place, new in edits if site.start <= place.start <= site.end]
    filling = (
        _filled(text[: site.end], *zip(*inside, strict=True))[site.start :] if inside else text[site.start : site.end]
    )
    return _DOUBLE if filling and site.start == site.end and filling == text[site.start - 1 : site.start] else filling


def _filled(text: str, sites: Sequence[Site], filling: Sequence[str]) -> str:
    for (start, end), new in zip(reversed(sites), reversed(filling), strict=True):
        text = text[:start] + (text[start - 1 : start] if new == _DOUBLE else new) + text[end:]
    return text


def _likeness(one: Spelled, site: Site, other: Spelled, place: Site) -> int:
    """Say how well a place answers to a site; 0 unless they lie alike from the end of the stem, or from its start."""
    left, right = one.shape[: site.start], one.shape[site.end :]
    other_left, other_right = other.shape[: place.start], other.shape[place.end :]
    from_end = right == other_right or (syllables(right) == syllables(other_right) and right[:1] == other_right[:1])
    same_start = one.text[: site.start] == other.text[: place.start]
    from_start = bool(right and other_right) and (same_start or (left == other_left and len(left) < len(right)))
    is_anchored = site.end > site.start or left[-1:] == other_left[-1:]
    if not is_anchored or not (from_end or from_start):
        return 0
    same_end = one.text[site.end :] == other.text[place.end :]
    return 2 * from_end + (right == other_right) + 3 * same_end + from_start + 3 * (same_start and from_start)


def syllables(shape: str) -> int:
    return (CONSONANT + shape).count(CONSONANT + VOWEL)
