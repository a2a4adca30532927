"""The cuts and insertions that `editing` makes in a text, in the style of what stands around them."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from compliance.documents.spans import LINE_BREAK, Part, Span
from compliance.documents.writing import block_lines, inline, item_lines, wants_block

_COMMA = re.compile(r"\s*,[ \t]*")


class Splicer:
    def __init__(self, text: str) -> None:
        self.text = text
        first_break = re.search("\r\n|[\r\n]", text)
        self.newline = first_break[0] if first_break else "\n"

    def begin(self, fields: Mapping[str, Any]) -> str:
        """The first keys of a text that has none."""
        before = self.text if not self.text or self.text.endswith(("\r", "\n")) else self.text + self.newline
        return before + "".join(line + self.newline for line in block_lines(fields))

    def replace(self, holder: Span, part: Part, value: object) -> str:
        old, text = part.value, self.text
        under_key = holder.kind == "mapping" and not holder.flow
        if under_key and (old.is_block or (wants_block(value) and not old.parts)):
            return self._refill(part, value)
        if old.start < old.end:
            return text[: old.start] + inline(value) + text[old.end :]
        colon = "" if text[part.lead_end - 1] == ":" or not holder.flow else ":"
        return f"{text[: old.start]}{colon} {inline(value)}{text[old.end :]}"

    def add(self, holder: Span, key: str | int, value: object) -> str:
        last = holder.parts[-1] if holder.parts else None
        if last and not holder.flow:
            indent, end = self._column(last.start), self._line_end(last.value.end)
            if isinstance(key, str):
                return self._with_lines(end, block_lines({key: value}, indent))
            return self._with_lines(end, item_lines(value, indent, spread=last.value.is_block))
        entry = f"{inline(key)}: {inline(value)}" if isinstance(key, str) else inline(value)
        at = last.value.end if last else holder.end - 1
        comma = (" , " if self.text[at - 1] == ":" else ", ") if last else ""
        return self.text[:at] + comma + entry + self.text[at:]

    def cut(self, holder: Span, part: Part) -> str:
        text, start, end = self.text, part.start, part.value.end
        following = next((each for each in holder.parts if each.start > start), None)
        if holder.flow:
            if comma := _COMMA.match(text, end):
                return text[:start] + text[comma.end() :]
            previous = holder.parts[-2].value.end if len(holder.parts) > 1 else start
            before = text[: previous if _COMMA.fullmatch(text, previous, start) else start]
            return before + " " * before.endswith(":") + text[end:]
        line_start, end = start - self._column(start), self._line_end(end)
        if not text[line_start:start].strip():
            line_break = LINE_BREAK.match(text, end)
            return text[:line_start] + text[line_break.end() if line_break else end :]
        # It shares its line with a dash, which the next key takes over unless a comment stands between them.
        if following and not text[end : following.start].strip():
            return text[:start] + text[following.start :]
        return text[:start].rstrip(" ") + text[end:]

    def _refill(self, part: Part, value: object) -> str:
        """Replace all that stands under a key, keeping the comment on the key's own line."""
        old, text = part.value, self.text
        key_line_end = self._line_end(part.lead_end)
        if old.end <= key_line_end:
            remark, end = text[old.end : key_line_end], key_line_end
        else:
            remark = text[part.lead_end : key_line_end] if old.start >= key_line_end else ""
            end = self._line_end(old.end)
        if not wants_block(value):
            return f"{text[: part.lead_end]} {inline(value)}{remark}{text[end:]}"
        lines = block_lines(value, self._column(part.start) + 2)
        return text[: part.lead_end] + remark + self._joined(lines) + text[end:]

    def _with_lines(self, at: int, lines: Iterable[str]) -> str:
        return self.text[:at] + self._joined(lines) + self.text[at:]

    def _joined(self, lines: Iterable[str]) -> str:
        return "".join(self.newline + line for line in lines)

    def _column(self, offset: int) -> int:
        return offset - max(self.text.rfind(char, 0, offset) for char in "\r\n") - 1

    def _line_end(self, offset: int) -> int:
        found = LINE_BREAK.search(self.text, offset)
        return found.start() if found else len(self.text)
