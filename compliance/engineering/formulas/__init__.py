"""Each formula as a plain function of floats, in SI units and °C. docs/calculations.md lists the sources."""
