"""Letters and sounds, which choose the shape of a suffix."""
