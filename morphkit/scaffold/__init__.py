"""Write a new plugin package from the templates in this folder."""

import re
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from string import Template
from tempfile import TemporaryDirectory

from morphkit.errors import InputError

_TEMPLATES = Path(__file__).parent
_SUFFIX = ".template"
_CODE = re.compile(r"[a-z][a-z0-9]*(-[a-z0-9]+)*")
_LONGEST_CODE = 40
# morphkit-inflect is our own distribution, which pip would replace.
_OWN_NAMES = {"inflect"}


@contextmanager
def new_plugin(code: str, kind: str, parent: Path, taken: Collection[str]) -> Iterator[Path]:
    """Make parent/morphkit-CODE, and let the block add to its Python package before it appears.

    `kind` is "tables", "rules" or "learned", which leaves the tables to the block.
    """
    if not _CODE.fullmatch(code) or len(code) > _LONGEST_CODE:
        raise InputError(
            f"{code[:60]!r} cannot be a code: use small Latin letters, digits and hyphens, as in uk or tt-latn"
        )
    package, target = "morphkit_" + code.replace("-", "_"), parent / f"morphkit-{code}"
    if code in taken or code in _OWN_NAMES or find_spec(package):
        raise InputError(f"the name {code} is taken by morphkit or an installed plugin")
    if target.exists():
        raise InputError(f"{target} already exists")
    with new_folder(target) as draft:
        for source in (_TEMPLATES / "common", _TEMPLATES / kind):
            for template in source.rglob(f"*{_SUFFIX}"):
                parts = [package if part == "package" else part for part in template.relative_to(source).parts]
                path = draft.joinpath(*parts).with_suffix("")
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(Template(template.read_text("utf-8")).substitute(code=code, package=package), "utf-8")
        yield draft / package


@contextmanager
def new_folder(target: Path) -> Iterator[Path]:
    """Give a draft whose content goes to the target only if the block ends well. An empty target may exist."""
    try:
        if target.exists() and (not target.is_dir() or any(target.iterdir())):
            raise InputError(f"{target} already exists, and may hold your edits; remove it, or choose another folder")
        beside = next(folder for folder in (target, *target.absolute().parents) if folder.exists())
        with TemporaryDirectory(dir=beside, prefix=".morphkit-") as scratch:
            yield Path(scratch)
            target.mkdir(parents=True, exist_ok=True)
            for path in list(Path(scratch).iterdir()):
                shutil.move(path, target)
    except OSError as error:
        raise InputError(f"cannot write {target}: {error.strerror}") from None
