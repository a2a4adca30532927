"""Which pipe feeds which: a spanning tree of the network, walked without recursion."""

from collections.abc import Sequence
from itertools import chain, filterfalse

from compliance.installation.entries import Entry


class Link:
    """A pipe in its place. What it feeds follows it in `Tree.links`, from `index + 1` up to `stop`."""

    __slots__ = (
        *("closes", "end", "entry", "feeds", "id", "index", "meshed", "meter"),
        *("parent", "pressure", "record", "regulator", "root", "start", "stop", "stretch"),
    )

    def __init__(self, entry: Entry) -> None:
        self.entry = entry
        self.id = entry.id
        self.record = record = entry.record
        # An end that the file omits gets a name that no file can hold.
        self.start: str = record.start or f"\0from {entry.id}"
        self.end: str = record.end or f"\0to {entry.id}"
        self.pressure: float | None = record.pressure  # as stated
        self.stretch: str | None = record.stretch
        self.regulator: Entry | None = None  # the one at which it starts
        self.meter: Entry | None = None  # likewise
        self.parent: Link | None = None
        self.feeds: Sequence[Link] = ()
        self.root = ""  # the node from which the gas first came
        self.index = -1
        self.stop = 0
        self.closes = False  # its end already had a feed
        self.meshed = False  # it lies on a loop or between two sources, so the tree does not give its flow


class Tree:
    def __init__(self, lists: dict[str, list[Entry]]) -> None:
        self.containers = {entry.id: entry for entry in lists["tanks"] + lists["cylinders"]}
        self.regulators = {entry.id: entry for entry in lists["regulators"]}
        self.meters = {entry.id: entry for entry in lists["meters"]}
        self.appliances = {entry.id: entry for entry in lists["appliances"]}
        self.by_id = {entry.id: Link(entry) for entry in lists["pipes"]}
        self.links: list[Link] = []  # each after the one that feeds it
        self.feed: dict[str, Link] = {}  # by node
        self.leaving: dict[str, list[Link]] = {}  # by node
        for link in self.by_id.values():
            self.leaving.setdefault(link.start, []).append(link)
        for name, regulator in self.regulators.items():
            for link in self.leaving.get(name, ()):
                link.regulator = regulator
        for name, meter in self.meters.items():
            for link in self.leaving.get(name, ()):
                link.meter = meter

        entering = {link.end: link for link in self.by_id.values()}
        nodes = chain(self.regulators, self.leaving, self.meters, self.appliances)
        self.roots = dict.fromkeys(chain(self.containers, filterfalse(entering.__contains__, nodes)))
        for root in self.roots:
            self._grow(root)
        if len(self.links) < len(self.by_id):
            self._grow_rings(entering)
        for link in reversed(self.links):
            if link.parent and link.parent.stop < link.stop:
                link.parent.stop = link.stop
        self.closing = [link for link in self.links if link.closes]
        if self.closing:
            self._mark_meshes()

    def path_to(self, link: Link | None) -> list[Link]:
        """From the source down to this pipe."""
        path = []
        while link:
            path.append(link)
            link = link.parent
        return path[::-1]

    def _grow(self, root: str) -> None:
        links, feed, leaving, roots = self.links, self.feed, self.leaving, self.roots
        pending = leaving.get(root, [])[::-1]
        while pending:
            link = pending.pop()
            link.root, link.index = root, len(links)
            link.stop = link.index + 1
            links.append(link)
            if link.end in roots or feed.setdefault(link.end, link) is not link:
                link.closes = True
            elif feeds := leaving.get(link.end):
                link.feeds = feeds
                for each in reversed(feeds):
                    each.parent = link
                    pending.append(each)

    def _grow_rings(self, entering: dict[str, Link]) -> None:
        """A ring that only feeds itself has no source: open it at a regulator, or anywhere."""
        for link in self.by_id.values():
            if link.index >= 0:
                continue
            upstream: dict[str, int] = {}
            node = link.start
            while node not in upstream:
                upstream[node] = len(upstream)
                node = entering[node].start
            ring = list(upstream)[upstream[node] :]
            root = next((node for node in ring if node in self.regulators), ring[0])
            self.roots[root] = None
            self._grow(root)

    def _mark_meshes(self) -> None:
        """A pipe is meshed if a closing pipe joins what it feeds to anything else."""
        lowest = list(range(len(self.links)))
        highest = lowest.copy()
        for link in self.closing:
            other = self.feed[link.end].index if link.end in self.feed else -1
            for near, far in ((link.index, other), (other, link.index)):
                if near >= 0:
                    lowest[near], highest[near] = min(lowest[near], far), max(highest[near], far)
        for link in reversed(self.links):
            link.meshed = lowest[link.index] < link.index or highest[link.index] >= link.stop
            if link.parent:
                above = link.parent.index
                lowest[above] = min(lowest[above], lowest[link.index])
                highest[above] = max(highest[above], highest[link.index])
