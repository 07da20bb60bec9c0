"""The groups that a phrase is made of: noun groups, people, counts, predicates and labels."""
