"""Pure formulas, and the solver that applies them to an installation. It knows nothing of norms."""
