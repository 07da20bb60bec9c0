"""Cut a text into tokens, with the interface of `pymorphy3.tokenizers`."""

import re

__all__ = ["simple_word_tokenize"]

_TOKEN = re.compile(r"[\w-]+|\S")


def simple_word_tokenize(text: str) -> list[str]:
    """Give the words, with their hyphens, and each other sign apart.

    >>> simple_word_tokenize("Кто-то звонил?!")
    ['Кто-то', 'звонил', '?', '!']
    """
    return _TOKEN.findall(text)
