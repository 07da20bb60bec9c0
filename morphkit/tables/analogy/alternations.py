"""Find where the stems of a lexeme differ, and make the same changes inside another stem."""

from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import NamedTuple

from morphkit.model.spelling import common_start

CONSONANT, VOWEL = "C", "V"
# In a replacement, this stands for the letter before it, so that one doubled letter teaches the doubling of all.
_DOUBLE = "\0"
_WORTH_OF_CONSONANT = 3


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

    @property
    def own_stems(self) -> tuple[str, ...]:
        return self.stems(self.stem.text, self.sites)

    def sites_in(self, other: Spelled) -> list[Site] | None:
        """Find a place with the same letters for each site, or give None."""
        found: list[Site] = []
        for site in self.sites:
            places = self._places(site, other, found[-1].end + 1 if found else 0)
            likeness, place = max(
                ((_likeness(self.stem, site, other, place), place) for place in places), default=(0, site)
            )
            if not likeness:
                return None
            found.append(place)
        return found

    def _places(self, site: Site, other: Spelled, first: int) -> Iterator[Site]:
        """The second of a doubled letter answers to that of any doubled letter of its shape."""
        old, text = self.stem.text[site.start : site.end], other.text
        is_second = len(old) == 1 and old == self.stem.text[site.start - 1 : site.start]
        if is_second and all(filling[self.sites.index(site)] in ("", _DOUBLE) for filling in self.fillings):
            doubled = (start for start in range(max(first, 1), len(text)) if text[start] == text[start - 1])
            return (Site(start, start + 1) for start in doubled if other.shape[start] == self.stem.shape[site.start])
        return (Site(start, start + len(old)) for start in range(first, len(text) + 1) if text.startswith(old, start))

    def stems(self, text: str, sites: Sequence[Site]) -> tuple[str, ...]:
        return tuple(_filled(text, sites, filling) for filling in self.fillings)


def find_alternation(stem: Spelled, stems: Sequence[str]) -> Alternation:
    """Changes that touch or overlap, in whichever stems, make one site.

    >>> found = find_alternation(Spelled("hand", "CVCC"), ["hand", "händ"])
    >>> found.stems("bestand", found.sites_in(Spelled("bestand", "CVCCVCC")))
    ('bestand', 'beständ')
    """
    edits = [list(_edits(stem, other)) for other in stems]
    sites: list[Site] = []
    for start, end in sorted(site for found in edits for site, _ in found):
        if sites and start <= sites[-1].end:
            sites[-1] = Site(sites[-1].start, max(end, sites[-1].end))
        else:
            sites.append(Site(start, end))
    fillings = (tuple(_filling(stem.text, site, found) for site in sites) for found in edits)
    changed = sum(stem.shape[start:end].count(CONSONANT) for start, end in sites)
    return Alternation(stem, tuple(sites), tuple(fillings), changed > max(1, stem.shape.count(CONSONANT) // 2))


def _edits(old: Spelled, new: str) -> Iterator[tuple[Site, str]]:
    start = new_start = len(common_start([old.text, new]))
    for place, new_place in [*_matches(old, new, start), (len(old.text), len(new))]:
        if (place, new_place) != (start, new_start):
            yield Site(start, place), new[new_start:new_place]
        start, new_start = place + 1, new_place + 1


def _matches(old: Spelled, new: str, start: int) -> tuple[tuple[int, int], ...]:
    """Pair the places of the letters that two stems share from `start` on. Consonants come first: they are the root."""
    nothing: tuple[int, tuple[tuple[int, int], ...]] = 0, ()
    below = [nothing] * (len(new) + 1)
    for place in reversed(range(start, len(old.text))):
        best, worth = [nothing] * (len(new) + 1), _WORTH_OF_CONSONANT if old.shape[place] == CONSONANT else 1
        for other in reversed(range(start, len(new))):
            score, pairs = below[other + 1]
            matched = (score + worth, ((place, other), *pairs)) if old.text[place] == new[other] else nothing
            best[other] = max(matched, below[other], best[other + 1], key=itemgetter(0))
        below = best
    return below[start][1]


def _filling(text: str, site: Site, edits: Sequence[tuple[Site, str]]) -> str:
    inside = [(place, new) for place, new in edits if site.start <= place.start <= site.end]
    filling = (
        _filled(text[: site.end], *zip(*inside, strict=True))[site.start :] if inside else text[site.start : site.end]
    )
    is_copy = filling and filling == text[site.start - 1 : site.start] and text[site.start : site.end] in ("", filling)
    return _DOUBLE if is_copy else filling


def _filled(text: str, sites: Sequence[Site], filling: Sequence[str]) -> str:
    for (start, end), new in zip(reversed(sites), reversed(filling), strict=True):
        text = text[:start] + (text[start - 1 : start] if new == _DOUBLE else new) + text[end:]
    return text


def _likeness(one: Spelled, site: Site, other: Spelled, place: Site) -> int:
    """Say how well a place answers to a site; 0 unless they lie alike from the end of the stem, or from its start."""
    left, right = one.shape[: site.start], one.shape[site.end :]
    other_left, other_right = other.shape[: place.start], other.shape[place.end :]
    if " " in right:  # The end that counts is that of the site's own word.
        if right.count(" ") != other_right.count(" "):
            return 0
        right, other_right = right[: right.index(" ") + 1], other_right[: other_right.index(" ") + 1]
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
