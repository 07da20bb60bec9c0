"""The known stems, and the spellings from which their forms start."""
