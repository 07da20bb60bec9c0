"""The commands under a language's code, one to a module.

A module names the command. It holds `command`, a typer callback, and `is_offered(language)`.
"""
