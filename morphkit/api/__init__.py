"""The public API: find plugins, load a language, check its input, and hand the work to its backend."""
