"""The table of 124 types, and the forms that each gives."""
