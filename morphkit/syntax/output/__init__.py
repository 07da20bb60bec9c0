"""Write a parsed sentence for people and for other tools."""
