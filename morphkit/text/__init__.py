"""Running text: its readings, its errors, and work on it in several processes."""
