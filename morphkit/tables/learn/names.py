"""Name things after words."""

from collections.abc import Container


def unused_name(wish: str, taken: Container[str]) -> str:
    """Number a name that is taken.

    >>> unused_name("give up", {"give_up"})
    'give_up_2'
    """
    wish = name = wish.replace(" ", "_")
    number = 1
    while name in taken:
        number += 1
        name = f"{wish}_{number}"
    return name
