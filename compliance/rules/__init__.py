"""Loading, checking and compiling rule packs. It knows no norm, and no fact but through a `Vocabulary`."""
