"""Bounds on input, far above real use, so that no file can exhaust time or memory."""

FILE_BYTES = 10 * 2**20
NESTING = 40
VALUES = 1_000_000  # once aliases are expanded
VERTICES = 20_000  # in one outline
PROBLEMS = 200  # reported for one file
ROWS = 100_000  # in a CSV file
