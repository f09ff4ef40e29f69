"""Completes the OpenAPI document. FastAPI cannot infer the bodies, because they go to the workers unparsed."""

from typing import Any

from fastapi import Response

from shiprules.api.rules.schemas import find_schema
from shiprules.service.refusals import RETRY_AFTER_S
from shiprules.vessel.read.reading import MAX_BYTES

Json = dict[str, Any]

PDF: Json = {"application/pdf": {"schema": {"type": "string", "contentMediaType": "application/pdf"}}}

_COMPONENTS = "#/components/schemas/"
_TEXT: Json = {"type": "string"}
_POSITION: Json = {"type": ["integer", "null"], "minimum": 1}
_REFUSALS = {
    401: "The token is missing or wrong.",
    404: "Not found.",
    408: "The upload was interrupted or took too long.",
    413: f"The body is over {MAX_BYTES} bytes.",
    422: "The input cannot be used. Every problem is listed.",
    500: "A fault in the service.",
    503: "The queue is full, the time limit was reached, or the worker died.",
}
_RETRY_AFTER = {"description": "Seconds to wait.", "schema": {"type": "integer", "examples": [RETRY_AFTER_S]}}


def json_of(component: str) -> Json:
    return {"application/json": {"schema": {"$ref": _COMPONENTS + component}}}


def answers(content: Json, meaning: str, *refusals: int) -> Json:
    """The decorator arguments for a route that returns `content`, or an error with one of the `refusals` statuses."""
    responses: dict[int, Json] = {200: {"description": meaning, "content": content}}
    responses |= {status: {"description": _REFUSALS[status], "content": json_of("Errors")} for status in refusals}
    if 503 in responses:
        responses[503]["headers"] = {"Retry-After": _RETRY_AFTER}
    return {"responses": responses, "response_class": Response}


def takes_vessel(content: Json, meaning: str) -> Json:
    vessel = {"schema": {"$ref": _COMPONENTS + "Vessel"}}
    parts = {
        "vessel": vessel["schema"],
        "review": {"$ref": _COMPONENTS + "Review"},
        "logo": {"type": "string", "contentMediaType": "image/png", "description": "A PNG or JPEG picture."},
    }
    form = {"schema": {"type": "object", "required": ["vessel"], "properties": parts}}
    body = {
        "description": "A vessel file. Its format is detected from its content, not from Content-Type.",
        "required": True,
        "content": {"application/json": vessel, "application/yaml": vessel, "multipart/form-data": form},
    }
    return answers(content, meaning, 401, 408, 413, 422, 500, 503) | {"openapi_extra": {"requestBody": body}}


def takes_decision() -> Json:
    review = {"$ref": _COMPONENTS + "Review"}
    texts = dict.fromkeys(("rule", "subject", "decision", "reason", "by", "reference"), _TEXT)
    parts = {"vessel": {"$ref": _COMPONENTS + "Vessel"}, "review": review, **texts}
    form = {"type": "object", "required": ["vessel", "rule", "decision", "reason", "by"], "properties": parts}
    body = {"required": True, "content": {"multipart/form-data": {"schema": form}}}
    meaning = "The review file with the decision in it. One that was sent as JSON stays JSON, which is also YAML."
    responses = answers({"application/yaml": {"schema": review}}, meaning, 401, 408, 413, 422, 500, 503)
    return responses | {"openapi_extra": {"requestBody": body}}


def takes_documents() -> Json:
    file = {"type": "string", "contentMediaType": "application/octet-stream"}
    form = {"schema": _object(document={"type": "array", "items": file})}
    body = {
        "description": "A PDF, Word, Excel, CSV or text document, or a multipart body of several.",
        "required": True,
        "content": {"application/octet-stream": {"schema": file}, "multipart/form-data": form},
    }
    responses = answers(
        json_of("Drafts"), "A draft, or a list of drafts for several ships.", 401, 408, 413, 422, 500, 503
    )
    return responses | {"openapi_extra": {"requestBody": body}}


def complete_document(document: Json, *, needs_token: bool) -> None:
    problem = _object(path=_TEXT, line=_POSITION, column=_POSITION, message=_TEXT)
    schemas = {
        **_components("Vessel", find_schema("vessel")),
        **_components("Result", find_schema("result")),
        **_components("Review", find_schema("review")),
        "Rules": {"type": "array", "items": _rule()},
        "Schema": _object(**{"$schema": _TEXT}),
        "Drafts": {"oneOf": [_draft(), {"type": "array", "items": _draft()}]},
        "Health": _object(status={"const": "ok"}, version=_TEXT),
        "Errors": _object(errors={"type": "array", "minItems": 1, "items": problem}),
    }
    document["components"] = {"schemas": schemas}
    if needs_token:
        document["components"]["securitySchemes"] = {"token": {"type": "http", "scheme": "bearer"}}
    for operation in (each for methods in document["paths"].values() for each in methods.values()):
        if needs_token and "401" in operation["responses"]:
            operation["security"] = [{"token": []}]
        # FastAPI documents its own 422 response for any route with a parameter, but the service never sends it.
        if operation["responses"].get("422", {}).get("content") != json_of("Errors"):
            operation["responses"].pop("422", None)


def _draft() -> Json:
    source = _object(value={}, file=_TEXT, place=_TEXT, label=_TEXT, text=_TEXT)
    doubt = _object(path=_TEXT, candidates={"type": "array", "items": source}, reason=_TEXT)
    return _object(
        vessel={"$ref": _COMPONENTS + "Vessel"},
        sources={"type": "object", "additionalProperties": source},
        doubts={"type": "array", "items": doubt},
    )


def _rule() -> Json:
    optional_text = {"type": ["string", "null"]}
    edition = _object(edition=_TEXT, in_force_from=optional_text, source=_TEXT)
    return _object(
        id=_TEXT,
        group=_TEXT,
        title=_TEXT,
        authority=_TEXT,
        runs_on=optional_text,
        editions={"type": "array", "items": edition},
        not_checked={"type": "array", "items": _TEXT},
    )


def _object(**members: Json) -> Json:
    return {"type": "object", "required": list(members), "properties": members}


def _components(name: str, schema: Json) -> Json:
    """Turns a JSON Schema and its `$defs` into OpenAPI components, and updates the references."""

    def moved(part: Any) -> Any:
        if isinstance(part, dict):
            return {
                key: each.replace("#/$defs/", _COMPONENTS) if key == "$ref" else moved(each)
                for key, each in part.items()
            }
        return list(map(moved, part)) if isinstance(part, list) else part

    whole = {key: part for key, part in moved(schema).items() if key not in ("$schema", "$id")}
    return {**whole.pop("$defs", {}), name: whole}
