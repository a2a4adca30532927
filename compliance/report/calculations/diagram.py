"""The network as a tree from left to right, with the worst path marked. A large one is folded round that path."""

from collections.abc import Iterator
from typing import NamedTuple

from compliance.engineering.topology import Topology
from compliance.engineering.tree import Link
from compliance.language import Locale, Text
from compliance.report.calculations import svg

TITLE = Text("Network", "Esquema de la red")
MORE = Text("{count} more pipes", "{count} tramos más")
WORST_PATH = Text("worst path", "recorrido más desfavorable")
_SYMBOLS = {
    "container": (Text("storage", "almacenamiento"), "M-4,-5h8a5,5 0 0 1 0,10h-8a5,5 0 0 1 0,-10z"),
    "regulator": (Text("regulator", "regulador"), "M-6,-6L7,0L-6,6z"),
    "meter": (Text("meter", "contador"), "M-5,-5h10v10h-10z"),
    "appliance": (Text("appliance", "aparato"), "M-5,0a5,5 0 1 0 10,0a5,5 0 1 0 -10,0z"),
    "dwelling": (Text("dwelling", "vivienda"), "M-6,5v-6l6,-5l6,5v6z"),
}
_MOST_COLUMNS = 11
_MOST_ROWS = 32
_ROW = 28
_LEFT = 30
_RIGHT = 96


class _Node(NamedTuple):
    name: str
    kind: str
    pipe: str = ""  # the label of the pipe that leads to it
    worst: bool = False
    dashed: bool = False
    children: tuple["_Node", ...] = ()

    @property
    def rows(self) -> int:
        return sum(child.rows for child in self.children) or 1

    @property
    def columns(self) -> int:
        return max((child.columns + 1 for child in self.children), default=0)


def network_diagram(network: Topology, worst_path: tuple[str, ...], locale: Locale) -> str:
    for folded in (False, True):
        roots = _Outline(network, worst_path, locale, folded).roots()
        if sum(root.rows for root in roots) <= _MOST_ROWS:
            break
    step = min(150, (svg.WIDTH - _LEFT - _RIGHT) / max(1, *(root.columns for root in roots)))
    parts: list[str] = []
    top = 26
    for root in roots:
        parts += _drawn(root, _LEFT, top, step)
        top += root.rows * _ROW
    return svg.document(top + 22, TITLE.say(locale), [*parts, *_legend(top + 6, locale)])


class _Outline:
    """What is drawn. Its depth is bounded, so it may recurse."""

    def __init__(self, network: Topology, worst_path: tuple[str, ...], locale: Locale, folded: bool) -> None:
        self.network, self.locale, self.folded = network, locale, folded
        self.path = [network.by_id[name] for name in worst_path]
        self.worst = set(worst_path)

    def roots(self) -> list[_Node]:
        names = [name for name in self.network.roots if name in self.network.leaving]
        if self.folded:
            names = [self.path[0].root]
        return [self._node(name, self._children(name, 0), None) for name in names[: _MOST_ROWS + 1]]

    def _children(self, node: str, depth: int) -> tuple[_Node, ...]:
        links = sorted(self.network.leaving.get(node, ()), key=lambda link: link.id not in self.worst)
        shown = links[:2] if self.folded and len(links) > 3 else links[: _MOST_ROWS + 1]
        children = [self._branch(link, depth + 1) for link in shown]
        if hidden := sum(link.stop - link.index for link in links[len(shown) :]):
            children.append(_Node(MORE(count=hidden).say(self.locale), "", dashed=True))
        return tuple(children)

    def _branch(self, link: Link, depth: int) -> _Node:
        worst, behind = link.id in self.worst, link.stop - link.index - 1
        if worst and depth == _MOST_COLUMNS // 2 and len(self.path) > _MOST_COLUMNS:
            last = self.path[depth - _MOST_COLUMNS - 1]
            skipped = f"… {len(self.path) - _MOST_COLUMNS + 1} …"
            return self._node(last.end, self._children(last.end, depth), last)._replace(pipe=skipped, dashed=True)
        if behind and not worst:
            dwelling = self.network.links[link.index + 1].entry.dwelling
            if dwelling and not link.entry.dwelling:
                return _Node(dwelling, "dwelling", link.id)
            if self.folded or depth >= _MOST_COLUMNS:
                return _Node(MORE(count=behind).say(self.locale), "", link.id)
        return self._node(link.end, () if link.closes else self._children(link.end, depth), link)

    def _node(self, name: str, children: tuple[_Node, ...], link: Link | None) -> _Node:
        network = self.network
        groups = (network.containers, network.regulators, network.meters, network.appliances)
        kind = next((kind for kind, group in zip(_SYMBOLS, groups, strict=False) if name in group), "")
        label = name if name.isprintable() else "?"
        if link is None:
            return _Node(label, kind, children=children)
        return _Node(label, kind, link.id, link.id in self.worst, link.closes, children)


def _drawn(node: _Node, x: float, y: float, step: float) -> Iterator[str]:
    row = y
    for child in node.children:
        colour, width = (svg.MARK, 3) if child.worst else (svg.GREY, 1.2)
        yield svg.line([(x, y), (x, row), (x + step, row)], colour, width, child.dashed)
        yield svg.text(x + step / 2, row + 12, svg.shortened(child.pipe, step - 14, 9), colour=colour, size=9)
        yield from _drawn(child, x + step, row, step)
        row += child.rows * _ROW
    yield _symbol(node.kind, x, y)
    if node.children:
        yield svg.text(x, y - 10, svg.shortened(node.name, min(step, 2 * x) - 4))
    else:
        yield svg.text(x + 11, y + 3.5, svg.shortened(node.name, min(160, svg.WIDTH - x - 12)), "start")


def _symbol(kind: str, x: float, y: float) -> str:
    if not kind:
        return svg.dot(x, y, 2.5, svg.INK)
    return f'<path d="{_SYMBOLS[kind][1]}" transform="translate({x:.1f} {y:.1f})" fill="#fff" stroke="{svg.INK}"/>'


def _legend(y: float, locale: Locale) -> Iterator[str]:
    x = float(_LEFT)
    for kind, (name, _) in _SYMBOLS.items():
        yield _symbol(kind, x, y) + svg.text(x + 13, y + 3.5, name.say(locale), "start")
        x += 42 + 5 * len(name.say(locale))
    yield svg.line([(x - 6, y), (x + 18, y)], svg.MARK, 3) + svg.text(x + 24, y + 3.5, WORST_PATH.say(locale), "start")
