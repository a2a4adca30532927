"""Choosing pipes and tanks, comparing designs, and the bill of materials. Every limit comes from a pack."""
