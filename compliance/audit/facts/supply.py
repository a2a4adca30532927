"""Facts that the engineering calculation gives."""

from compliance.audit.facts.world import DerivedFacts

FACTS = DerivedFacts()
