"""The full report as plain text and pictures in the reader's language. HTML and PDF only lay it out."""
