"""What the letters of a verb show: its prefixes, stress and postfix."""
