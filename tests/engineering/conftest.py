import json

import pytest

from compliance.installation.loading import parse_installation


@pytest.fixture
def installation():
    """An installation from its top-level fields. A pipe may be written `"from>to"`, alone or with more fields."""

    def build(**fields):
        if "pipes" in fields:
            fields["pipes"] = [spelled(pipe) for pipe in fields["pipes"]]
        return parse_installation(json.dumps({"units": "metric", **fields}, ensure_ascii=False))

    return build


def spelled(pipe):
    if isinstance(pipe, dict):
        return pipe
    ends, more = (pipe, {}) if isinstance(pipe, str) else pipe
    start, end = ends.split(">")
    return {"id": f"{start}-{end}", "from": start, "to": end, **more}
