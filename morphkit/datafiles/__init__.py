"""Read and check a plugin's data files."""
