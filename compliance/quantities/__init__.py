"""Units, ranges, the unknown value and the one comparison. A known quantity is a float in SI units."""
