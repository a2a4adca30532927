"""`compliance serve`: a local page that edits one installation file and draws what the engine says of it."""
