"""The released place of these names. Plugins now find them in `morphkit.plugin`."""

from morphkit.model.tags import Feats, Tag

__all__ = ["Feats", "Tag"]
