"""The smallest commercial size of each pipe.

The pack is the only judge. What it says with every pipe at its widest is the best that sizes can do, and a choice
holds if no finding is worse than that. From the narrowest sizes, the most strained pipes are widened until the choice
holds; then each pipe is narrowed again for as long as it still does.
"""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, TypeAlias

from compliance.audit.result import WORST_FIRST, Finding
from compliance.documents.document import Keys
from compliance.engineering.tree import Link, Tree
from compliance.installation.forms import PipeSize
from compliance.installation.loading import Installation
from compliance.quantities.uncertain import bounds
from compliance.rules.library import Norm
from compliance.sizing.series import series_for
from compliance.sizing.tiers import Tiers
from compliance.sizing.trials import SUPPLY, Trial, judges_of, try_out, with_fields, with_lists

# A place in each pipe's series, by where the file describes the pipe: every copy of a layout's pipe has one size.
Steps: TypeAlias = dict[Keys, int]

_NEARLY_AS_STRAINED = 0.8


class SizedPipes(NamedTuple):
    installation: Installation  # with the sizes in its lists, not in its text
    sizes: dict[Keys, PipeSize]
    obstacles: list[Finding]  # what no size settles; the pipes of its tier are left as they were


def size_pipes(installation: Installation, norm: Norm) -> SizedPipes:
    return _Search(installation, norm).result()


def with_sizes(installation: Installation, sizes: Mapping[Keys, PipeSize]) -> Installation:
    pipes = [
        with_fields(pipe, size=sizes[pipe.keys], inner_diameter=None, wall_thickness=None)
        if pipe.keys in sizes
        else pipe
        for pipe in installation.lists["pipes"]
    ]
    return with_lists(installation, pipes=pipes)


class _Search:
    def __init__(self, installation: Installation, norm: Norm) -> None:
        self.installation, self.edition, self.panel = installation, norm.edition, judges_of(norm)
        self.tiers = Tiers(Tree(installation.lists))
        self.series = {pipe.keys: sizes for pipe in installation.lists["pipes"] if (sizes := series_for(pipe.record))}
        self.copies: dict[Keys, list[Link]] = {}
        for link in self.tiers.network.links:
            self.copies.setdefault(link.entry.keys, []).append(link)

        self.obstacles: dict[tuple[str, str | None], Finding] = {}
        best = self._widest()
        worst_last = sorted(best.findings, key=lambda finding: -WORST_FIRST.index(finding.status))
        self.best = {_name(finding): WORST_FIRST.index(finding.status) for finding in worst_last}
        self.flows = {
            keys: max(bounds(best.calculation.pipes[link.id].flow)[1] for link in self.copies[keys])
            for keys in self.series
        }
        narrowest = self._try(dict.fromkeys(self.series, 0))
        swayed = {rule for rule, *_ in set(map(_figures, best.findings)) ^ set(map(_figures, narrowest.findings))}
        self.panel = [judge for judge in self.panel if judge.rule.id in swayed]

    def result(self) -> SizedPipes:
        steps = dict.fromkeys(self.series, 0)
        self._widen(steps)
        self._narrow(steps)
        sizes = self._sizes(steps)
        return SizedPipes(with_sizes(self.installation, sizes), sizes, list(self.obstacles.values()))

    def _widest(self) -> Trial:
        """It first gives up each tier that fails or lacks a fact even so."""
        origin = self.tiers.origin
        while True:
            trial = self._try({keys: len(sizes) - 1 for keys, sizes in self.series.items()})
            stuck = [
                each
                for each in trial.findings
                if each.topic == SUPPLY and each.status != "pass" and each.subject in origin
            ]
            given_up = {origin[each.subject or ""] for each in self.obstacles.values()}
            self.obstacles |= {_name(each): each for each in stuck if origin[each.subject or ""] not in given_up}
            lost = {origin[each.subject or ""] for each in stuck}
            left = {link.entry.keys for link in self.tiers.network.links if origin[link.id] in lost}
            if not left & self.series.keys():
                return trial
            self.series = {keys: sizes for keys, sizes in self.series.items() if keys not in left}

    def _widen(self, steps: Steps) -> None:
        def can_widen(links: Iterable[Link]) -> list[Link]:
            sizable = (link for link in links if link.entry.keys in steps)
            return [link for link in sizable if steps[link.entry.keys] + 1 < len(self.series[link.entry.keys])]

        while broken := self._broken(steps):
            suspects = can_widen(self.tiers.behind(broken)) or can_widen(self.tiers.network.links)
            strains = [(link, self._strain(link.entry.keys, steps[link.entry.keys])) for link in suspects]
            most: dict[str, float] = {}
            for link, strain in strains:
                most[self.tiers.origin[link.id]] = max(strain, most.get(self.tiers.origin[link.id], 0.0))
            for keys in {
                link.entry.keys
                for link, strain in strains
                if strain >= _NEARLY_AS_STRAINED * most[self.tiers.origin[link.id]]
            }:
                steps[keys] += 1

    def _narrow(self, steps: Steps) -> None:
        """A pipe that cannot be narrowed now never can, since the others only get narrower."""
        pending = [keys for keys in steps if steps[keys]]
        while pending:
            tried = self._apart(sorted(pending, key=lambda keys: self._strain(keys, steps[keys] - 1)))
            broken = self._broken(steps | {keys: steps[keys] - 1 for keys in tried})
            blamed = tried & {link.entry.keys for link in self.tiers.behind(broken)}
            if any(self.tiers.link_of(finding) is None for finding in broken):
                blamed = tried  # a rule of the user's own, on the network as a whole
            for keys in tried - blamed:
                steps[keys] -= 1
            pending = [keys for keys in pending if steps[keys] and keys not in blamed]

    def _apart(self, candidates: list[Keys]) -> set[Keys]:
        """As many as lie on different paths, so that one trial tests each as if it were alone."""
        chosen: set[Keys] = set()
        in_line: set[str] = set()
        links, origin = self.tiers.network.links, self.tiers.origin
        for keys in candidates:
            if not any(link.id in in_line for link in self.copies[keys]):
                chosen.add(keys)
                for link in self.copies[keys]:
                    in_line.update(above.id for above in self.tiers.upwards(link))
                    in_line.update(
                        each.id for each in links[link.index : link.stop] if origin[each.id] == origin[link.id]
                    )
        return chosen

    def _strain(self, keys: Keys, step: int) -> float:
        """The drop goes as Q²/D⁵ and the cost as D, so Q/D³ ranks what a wider pipe gains for its price."""
        size = self.series[keys][step]
        return self.flows[keys] / (size.inner or size.nominal or size.outer or 1.0) ** 3

    def _broken(self, steps: Steps) -> list[Finding]:
        passing = WORST_FIRST.index("pass")
        return [
            finding
            for finding in self._try(steps).findings
            if finding.status != "pass" and WORST_FIRST.index(finding.status) < self.best.get(_name(finding), passing)
        ]

    def _try(self, steps: Steps) -> Trial:
        return try_out(with_sizes(self.installation, self._sizes(steps)), self.panel, self.edition)

    def _sizes(self, steps: Steps) -> dict[Keys, PipeSize]:
        return {keys: self.series[keys][step] for keys, step in steps.items()}


def _name(finding: Finding) -> tuple[str, str | None]:
    return finding.rule, finding.subject


def _figures(finding: Finding) -> tuple[object, ...]:
    amounts = (bounds(amount.value) for amount in (finding.actual, finding.required) if amount)
    return *_name(finding), finding.status, *amounts
