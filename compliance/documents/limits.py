"""Bounds on input, far above real use, so that no file can exhaust time or memory."""

FILE_BYTES = 10 * 2**20
NESTING = 40
VALUES = 500_000  # once aliases are expanded
CHARACTERS_PER_VALUE = 32  # a long text counts as several values
BLOCKS = 50_000  # mappings once aliases are expanded, and elements once each dwelling has its layout
VERTICES = 20_000  # in one outline
PROBLEMS = 200  # reported for one file
ROWS = 100_000  # in a CSV file
COLUMNS = 500

DRAWING_BYTES = 30 * 2**20  # a DXF file
MAP_BYTES = 20 * 2**20  # GeoJSON or KML, also once unpacked from a KMZ
ENTITIES = 200_000  # in a drawing, once its blocks are expanded
IMPORTED_VERTICES = 100_000
DRAWING_LINES = 4_000_000
MAP_TAGS = 2_000_000
