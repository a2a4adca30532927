import os
import random
import re
from pathlib import Path

VALUES = [
    *("null", "[]", "{}", "[[]]", "{a: b}", "[a, [b]]", "x", "0", "-1 m", "true", "$volume", "$status", "'{'", "'{0}'"),
    *("around 0001-01-01", "around 9999-12-31", "around 2026-02-30", "around 1", "9999-12-31", "1 m to 2 kg", "3 xyz"),
    *("999999999 d", "V < 1 m3", "[pass, null, fail]", "{T1: null}", "{T1: {x: [1]}}"),
]


def test_a_pack_with_any_one_value_garbled_gives_no_traceback(guide, cli):
    chance, codes = random.Random(1), set()
    files = {path: path.read_text("utf-8") for path in sorted(Path("packs").rglob("*.yaml"))}
    for _ in range(int(os.environ.get("FUZZ_ROUNDS", "60"))):
        path = chance.choice(list(files))
        text = files[path]
        start, end = chance.choice(
            list(re.finditer(r"(?<=[:,] )(\{[^{}]*\}|\[[^][]*\]|[^][{},:\n]+)(?=[]},\n])", text))
        ).span()
        path.write_text(garbled := text[:start] + chance.choice(VALUES) + text[end:], "utf-8")
        print(garbled[max(0, start - 30) : start + 30])  # pytest shows it if the test fails
        codes.add(cli("rules", "test", "packs/lakeside", "--mutate").exit_code)
        codes.add(cli("rules", "show", "road-distance", "harbour", "--rulesets", "packs").exit_code)
        path.write_text(text, "utf-8")
    assert codes == {0, 1, 2}
