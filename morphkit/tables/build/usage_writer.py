"""Write how often a corpus uses each reading of a word. `usage` reads it back."""

from collections.abc import Mapping, Sequence

from morphkit.tables.lookup.usage import fingerprint


def write_usage(shares: Mapping[bytes, Sequence[float]]) -> dict[str, bytes]:
    """Hash each word's key to its shares, which follow the order of `Lexicon.matches`."""
    size = len(shares) * 4 // 3 + 1
    slots = memoryview(bytearray(8 * size)).cast("I")
    prints, starts = slots[::2], slots[1::2]
    runs: dict[bytes, int] = {}
    data = bytearray(1)  # A start of 0 marks a free place.
    for key, values in shares.items():
        total = sum(values)
        # Fourth roots keep very rare readings apart in one byte.
        run = bytes([len(values), *(max(1, round(255 * (value / total) ** 0.25)) for value in values)])
        if run not in runs:
            runs[run] = len(data)
            data += run
        mark = fingerprint(bytearray(key), len(key))
        place = mark % size
        while starts[place]:
            place = (place + 1) % size
        prints[place], starts[place] = mark, runs[run]
    return {"usage_slots": slots.tobytes(), "usage_shares": bytes(data)}
