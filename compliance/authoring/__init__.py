"""Help with writing files: starters, JSON Schemas for editors, and the reference of fields."""
