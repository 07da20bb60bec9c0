"""Fit flat lists of forms to given tables. Dictionary importers and the learner share this."""
