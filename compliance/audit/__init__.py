"""Rules × an installation, to one immutable result."""
