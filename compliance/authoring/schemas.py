"""JSON Schemas, by which an editor completes and checks a file as it is typed.

They know the usual spellings only. The loader takes more, such as any letter case, and checks more, such as units.
"""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from compliance.authoring.result_schema import result_schema
from compliance.documents.records import Record, has_shorthand
from compliance.installation.model import Description
from compliance.rules.schema import PackFile

Schema = dict[str, Any]

_DIALECT = "http://json-schema.org/draft-07/schema#"  # the one that every editor reads


def schema_of(name: str) -> Schema:
    """`installation`, `pack` or `result`."""
    schema = {"installation": _installation, "pack": _pack, "result": result_schema}[name]()
    return {"$schema": _DIALECT, **schema, "title": f"lpg-compliance {name}"}


def _installation() -> Schema:
    return _generated(Description)


def _pack() -> Schema:
    schema = _generated(PackFile)
    required = schema.pop("required")
    return schema | {
        "description": "A pack's pack.yaml, or a topic file beside it. Only pack.yaml has an id and a title.",
        "dependencies": {key: [other for other in required if other != key] for key in required},
    }


def _generated(record: type[Record]) -> Schema:
    schema = record.model_json_schema(ref_template="#/definitions/{model}", schema_generator=_AsTyped)
    schema["definitions"] = schema.pop("$defs")
    return schema


class _AsTyped(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def sort(self, value: Any, parent_key: str | None = None) -> Any:
        return value

    def default_schema(self, schema: Any) -> Schema:
        """An optional key may be left blank. It shows no default, as omitted means unknown."""
        inner = self.generate_inner(schema["schema"])
        options = inner["anyOf"] if inner.keys() == {"anyOf"} else [inner]
        return {"anyOf": options if {"type": "null"} in options else [*options, {"type": "null"}]}

    def model_schema(self, schema: Any) -> Schema:
        fields = super().model_schema(schema)
        return fields | {"type": ["object", "string", "number", "boolean"]} if has_shorthand(schema["cls"]) else fields
