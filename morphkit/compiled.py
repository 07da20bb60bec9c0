"""Tell whether the hot path runs as C extensions or as the same source, uncompiled."""

from morphkit import analysis


def is_compiled() -> bool:
    return not analysis.__file__.endswith((".py", ".pyc"))
