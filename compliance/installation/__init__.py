"""The installation file: text to a validated, frozen model. `None` is a fact that the file does not give."""
