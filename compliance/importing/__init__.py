"""CAD drawings and map data, as the start of an installation file; and the plan of an audit, back out."""
