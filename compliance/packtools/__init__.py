"""For whoever writes, checks or reads a pack. An audit needs none of it."""
