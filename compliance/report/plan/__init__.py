"""The plan of the site, drawn to scale as SVG that a browser and a PDF show alike."""
