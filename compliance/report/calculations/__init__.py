"""The report's calculation section: plain text and SVG in the reader's language, for any page or PDF to lay out."""
