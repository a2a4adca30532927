"""A JSON result, read back."""

import json
from typing import Any, Literal

from pydantic import BaseModel, Field, ValidationError

from compliance.audit.result import Status, Verdict
from compliance.language import Text
from compliance.problems import InputError, Position, Problem, excerpt

NOT_A_RESULT = Text(
    "This is not a result that this version can read ({detail}). Write it again with compliance audit --format json.",
    "No es un resultado que esta versión pueda leer ({detail}). Genérelo de nuevo con compliance audit --format json.",
)


class StoredFinding(BaseModel):
    rule: str
    topic: str
    status: Status
    subject: str | None = None
    against: str | None = None
    message: str = ""


class StoredAudit(BaseModel):
    norm: str
    edition: str
    verdict: Verdict
    findings: list[StoredFinding]


class StoredResult(BaseModel):
    """The part of a result that a comparison needs."""

    format: Literal[1]
    topics: list[str] | None = None
    audits: list[StoredAudit] = Field(min_length=1)


def looks_like_result(text: str) -> bool:
    return text.lstrip().startswith("{") and '"audits"' in text


def parse_result(text: str, name: str) -> StoredResult:
    try:
        return stored(json.loads(text))
    except json.JSONDecodeError as error:
        raise InputError(Problem(NOT_A_RESULT(detail=error.msg), Position(name, error.lineno, error.colno))) from None
    except ValidationError as error:
        fault = error.errors()[0]
        field = excerpt(".".join(map(str, fault["loc"])))
        raise InputError(Problem(NOT_A_RESULT(detail=fault["msg"]), Position(name), field)) from None
    except (RecursionError, ValueError) as error:
        raise InputError(Problem(NOT_A_RESULT(detail=excerpt(error)), Position(name))) from None


def stored(data: Any) -> StoredResult:
    return StoredResult.model_validate(data)
