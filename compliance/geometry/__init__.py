"""Footprints, and distances in plan between things whose position may be only partly known."""
