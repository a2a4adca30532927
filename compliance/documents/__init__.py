"""From a file to validated records that remember where they stood. Installations and packs both come this way."""
