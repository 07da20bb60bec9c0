"""The commands that stand beside the language codes, one to a module.

A module names the command. It holds `command`: a typer callback, or a Typer for a group.
"""
