import pytest
import yaml

from compliance import audit_installation, parse_installation

CITE = {"source": "bylaw", "clause": "Art. 1", "evidence": "primary"}
# 2 m by 1 m in plan, with square corners, so that every region can be worked out by hand.
TANK = {"id": "T1", "volume": "1500 L", "placement": "aboveground", "length": "2 m", "diameter": "1 m", "heads": "flat"}


class Bylaw:
    """Audits a site under rules that a test writes."""

    def __init__(self, folder):
        self.folder = folder

    def enact(self, *rules, **sections):
        numbered = [
            {"id": f"rule-{number}", "topic": "distance", "title": "A rule", "cite": CITE} | rule
            for number, rule in enumerate(rules, 1)
        ]
        pack = {"id": "bylaw", "title": "Bylaw", "editions": [2024], "sources": {"bylaw": "Bylaw"}, "rules": numbered}
        (self.folder / "bylaw").mkdir()
        (self.folder / "bylaw" / "pack.yaml").write_text(yaml.safe_dump(pack | sections, sort_keys=False), "utf-8")

    def site(self, *features, plot=(20, 20), tank=None, others=(), **top):
        """The tank is centred on [1.5, 5], half a metre from the plot's west side."""
        corners = plot and [[0, 0], [plot[0], 0], list(plot), [0, plot[1]]]
        drawn = [{"id": "plot", "kind": "plot", "polygon": corners}] if plot else []
        tanks = [TANK | {"center": [1.5, 5], "rotation": 0} | (tank or {}), *(TANK | other for other in others)]
        site = {"survey": "complete", "features": [*drawn, *features]}
        return yaml.safe_dump({"norms": ["bylaw"], "units": "metric", "tanks": tanks, "site": site} | top)

    def audit(self, text, **options):
        return audit_installation(parse_installation(text), rulesets=self.folder, **options)


@pytest.fixture
def bylaw(tmp_path):
    return Bylaw(tmp_path)
