"""Audit LPG installations against declarative rule packs."""
