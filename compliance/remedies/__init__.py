"""From fail to fix: where a tank may stand, and changes that a fresh audit has borne out."""
