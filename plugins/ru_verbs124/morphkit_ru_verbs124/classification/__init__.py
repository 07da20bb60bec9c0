"""From an infinitive to its type."""
