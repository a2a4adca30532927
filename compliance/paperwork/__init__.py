"""Before a visit and after the next one: what to find out, and what has changed."""
