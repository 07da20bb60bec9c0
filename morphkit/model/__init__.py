"""What a reading is: features, tags, results and spelling. It imports nothing above it."""
