"""Turns any exception into a JSON response of the form `{"errors": [problem, ...]}`."""

import json
from collections.abc import Iterable, Mapping

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from shiprules.common.errors import InputError, Problem
from shiprules.common.text import LANGUAGES, Language
from shiprules.service.refusals import RefusalError, worded_problem


async def error_response(request: Request, error: Exception) -> Response:
    lang = next((each for each in LANGUAGES if each == request.query_params.get("lang")), "en")
    match error:
        case InputError():
            return _errors(422, error.problems, lang)
        case RefusalError():
            return _errors(error.status, [error.problem], lang, error.headers)
        case RequestValidationError():
            return _errors(422, map(_query_problem, error.errors()), lang)
        case HTTPException():
            return _errors(error.status_code, [worded_problem("no_route")], lang, error.headers)
    return _errors(500, [worded_problem("fault")], lang)


def _query_problem(fault: Mapping[str, object]) -> Problem:
    match fault:
        case {"loc": (_, "lang")}:
            return worded_problem("unknown_language", "lang")
        case {"loc": (_, "rules")}:
            return worded_problem("no_rules_in_request", "rules")
        case {"loc": (_, str(name), *_)}:
            return worded_problem("unknown_parameter", name)
    return worded_problem("unknown_parameter")


def _errors(
    status: int, problems: Iterable[Problem], lang: Language, headers: Mapping[str, str] | None = None
) -> Response:
    text = json.dumps({"errors": [problem.to_dict(lang) for problem in problems]}, ensure_ascii=False)
    # A problem may quote half of a surrogate pair, which UTF-8 cannot hold.
    return Response(text.encode(errors="backslashreplace"), status, headers, "application/json")
