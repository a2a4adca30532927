"""The routes. The page holds the draft and sends it with each request, so the server keeps no state of its own."""

import mimetypes
from pathlib import Path
from typing import Any, Literal, TypeVar

from flask import Flask, Response, g, request
from pydantic import BaseModel, ValidationError

from compliance import api
from compliance.audit.vocabulary import library
from compliance.authoring.starters import starter
from compliance.documents import limits
from compliance.documents.document import Keys
from compliance.documents.editing import set_value
from compliance.language import Language, Locale, UnitSystem
from compliance.problems import InputError
from compliance.web import opening, view
from compliance.web.edits import Edit, edited
from compliance.web.forms import Forms
from compliance.web.site_file import ChangedMeanwhile, SiteFile

Json = dict[str, Any]


class Asked(BaseModel):
    language: Language = "en"


class Draft(Asked):
    text: str


class Viewing(Draft):
    edit: Edit | None = None
    opened: view.Open = view.Open()
    remedies: bool = False


class Opening(Draft):
    keys: Keys


class Saving(Draft):
    over: str | None


class Reporting(Draft):
    format: Literal["html", "pdf"]


class Starting(Asked):
    name: str
    norm: str
    kind: str
    units: UnitSystem


Body = TypeVar("Body", bound=Asked)


def create_app(file: SiteFile, rulesets: tuple[Path, ...], language: Language | None) -> Flask:
    # Windows may have .js registered as plain text, which browsers refuse to run as a module.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = 2 * limits.FILE_BYTES
    app.json.sort_keys = False  # type: ignore[attr-defined]

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/api/opening")
    def first_things() -> Json:
        return opening.describe(file, library(rulesets), language)

    @app.get("/api/file")
    def read() -> Json:
        return file.read()._asdict()

    @app.put("/api/file")
    def save() -> Json:
        body = _body(Saving)
        return file.save(body.text, body.over)._asdict()

    @app.post("/api/starter")
    def start() -> Json:
        body = _body(Starting)
        text = starter(body.norm, body.language, body.kind, body.units)
        return {"text": set_value(text, ["name"], body.name.strip()) if body.name.strip() else text}

    @app.post("/api/view")
    def show() -> Json:
        body = _body(Viewing)
        text = edited(body.text, body.edit, file.path.name, body.language) if body.edit else body.text
        seen = view.describe(text, file.path.name, rulesets, body.language, body.opened, body.remedies)
        return {"text": text, "view": seen}

    @app.post("/api/<any(element, 'new-item'):kind>")
    def form(kind: str) -> Json:
        body = _body(Opening)
        forms = Forms(api.parse_installation(body.text, file.path.name), body.language)
        return forms.element(body.keys) if kind == "element" else forms.new_item(body.keys)

    @app.post("/api/report")
    def report() -> Response:
        body = _body(Reporting)
        result = api.audit_installation(file.as_if_saved(body.text), rulesets=rulesets)
        content = api.render_result(result, body.format, language=body.language)
        return Response(content, mimetype="application/octet-stream")

    @app.errorhandler(InputError)
    def refuse(error: InputError) -> tuple[Json, int]:
        return {"problems": view.problems(error.problems, Locale(g.get("language", language or "en")))}, 422

    @app.errorhandler(ChangedMeanwhile)
    def conflict(error: ChangedMeanwhile) -> tuple[Json, int]:
        return {"problems": []}, 409

    @app.errorhandler(ValidationError)
    def malformed(error: ValidationError) -> tuple[Json, int]:
        return {"problems": [{"cause": fault["msg"]} for fault in error.errors()]}, 400

    return app


def _body(model: type[Body]) -> Body:
    body = model.model_validate_json(request.get_data() if request.is_json else b"")
    g.language = body.language
    return body
