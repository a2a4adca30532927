"""Which pipes a finding can depend on: those between it and the regulator or source before it."""

from collections.abc import Iterator

from compliance.audit.result import Finding
from compliance.engineering.tree import Link, Tree
from compliance.sizing.trials import SUPPLY


class Tiers:
    def __init__(self, network: Tree) -> None:
        self.network = network
        self._above = {link.id: None if link.regulator else link.parent for link in network.links}
        self.origin: dict[str, str] = {}  # by pipe: the node at which its tier starts
        for link in network.links:
            above = self._above[link.id]
            self.origin[link.id] = self.origin[above.id] if above else link.start

    def upwards(self, link: Link | None) -> Iterator[Link]:
        """This pipe, then each that feeds it within its tier."""
        while link:
            yield link
            link = self._above[link.id]

    def link_of(self, finding: Finding) -> Link | None:
        """The pipe that is judged, or that feeds what is judged."""
        subject = finding.subject or ""
        return self.network.by_id.get(subject) or self.network.feed.get(subject)

    def behind(self, findings: list[Finding]) -> list[Link]:
        """Only the supply depends on the pipes upstream; a least bore or a wall is a pipe's own affair."""
        walked: dict[str, Link] = {}
        own: dict[str, Link] = {}
        for finding in findings:
            for link in self.upwards(self.link_of(finding)):
                if finding.topic != SUPPLY:
                    own[link.id] = link
                if finding.topic != SUPPLY or link.id in walked:
                    break
                walked[link.id] = link
        return list((walked | own).values())
