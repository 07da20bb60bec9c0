"""Read HTML and FB2. Both are often malformed, so a forgiving parser reads them."""

import re
from collections.abc import Iterable, Iterator
from html.parser import HTMLParser

from morphkit.files.documents.paragraphs import Dialect, Paragraphs

_HTML = Dialect(
    paragraphs="""address article aside blockquote body br button caption center dd details div dl dt fieldset
        figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr legend li main nav ol option p pre section summary
        textarea title ul""",
    rows="table tr",
    cells="td th",
    hidden="script style template svg rt xml",
    spaces="sup img input label",
)
_FB2 = Dialect(
    paragraphs="p v subtitle text-author date",
    rows="table tr",
    cells="td th",
    hidden="description binary stylesheet",
    spaces="sup",
)
_PREAMBLE = r"(?:\s|\ufeff|<\?[^>]*>|<!--.*?-->)*+"
_HTML_START = re.compile(rf"{_PREAMBLE}<(?:!doctype\s+html|html|head|body|meta)[\s>]", re.DOTALL | re.IGNORECASE)
_FB2_START = re.compile(rf"{_PREAMBLE}(?:<!doctype[^>]*>\s*)?<fictionbook[\s>]", re.DOTALL | re.IGNORECASE)
_SUFFIXES = {".html": _HTML, ".htm": _HTML, ".xhtml": _HTML}


def dialect_of(start: str, suffix: str) -> Dialect | None:
    """A fragment of a page is known only by its name."""
    if _FB2_START.match(start):
        return _FB2
    return _HTML if _HTML_START.match(start) else _SUFFIXES.get(suffix) if "<" in start else None


def strip_markup(texts: Iterable[str], dialect: Dialect) -> Iterator[str]:
    parser = _Parser(dialect)
    for text in texts:
        parser.feed(text)
        yield parser.paragraphs.take()
    parser.close()
    yield parser.paragraphs.take(final=True)


class _Parser(HTMLParser):
    def __init__(self, dialect: Dialect) -> None:
        super().__init__()
        self.paragraphs = Paragraphs(dialect)
        self._is_html = dialect is _HTML
        self._keeps_lines = False

    def set_cdata_mode(self, *arguments: object, **options: object) -> None:
        """In FB2, <title> and <style> hold ordinary markup."""
        if self._is_html:
            super().set_cdata_mode(*arguments, **options)  # type: ignore[arg-type]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._keeps_lines |= tag == "pre"
        if tag == "a" and ("type", "note") in attrs:  # The number of a footnote touches its word.
            self.paragraphs.text(" ")
        self.paragraphs.start(tag)

    def handle_endtag(self, tag: str) -> None:
        self._keeps_lines &= tag != "pre"
        self.paragraphs.end(tag)

    def handle_data(self, data: str) -> None:
        first, *others = data.split("\n") if self._keeps_lines else [data]
        self.paragraphs.text(first)
        for line in others:
            self.paragraphs.start("br")
            self.paragraphs.text(line)

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA[") and not self._is_html:
            self.paragraphs.text(data.removeprefix("CDATA["))
