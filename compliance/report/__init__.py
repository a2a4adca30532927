"""A result as text, JSON, HTML, PDF or a table. Nothing here works out a status."""
