"""compliance schema"""

from pathlib import Path

import click

from compliance.cli import common, streams


@click.command()
@click.argument(
    "of", type=click.Choice(["installation", "pack", "result"], case_sensitive=False), default="installation"
)
@common.output_option
def schema(of: str, output: Path | None) -> int:
    """Print a JSON Schema, for an editor to check files with."""
    import json

    from compliance.authoring.schemas import schema_of

    with common.refusing_bad_input(None):
        streams.emit((json.dumps(schema_of(of), ensure_ascii=False, indent=1) + "\n").encode(), output)
    return 0
