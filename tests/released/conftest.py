collect_ignore = ["66cf84f"]  # Files as that release wrote them. Never edit them.
