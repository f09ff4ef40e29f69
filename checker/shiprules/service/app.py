"""The application: its routes, its workers, and the form of every refusal."""

import json
from collections.abc import AsyncIterator, Iterable, Mapping
from contextlib import asynccontextmanager, closing

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import RedirectResponse
from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from shiprules.common.errors import InputError, Problem
from shiprules.common.text import Language
from shiprules.common.version import __version__
from shiprules.engine.catalogue.catalogue import open_catalogue
from shiprules.service import page, routes
from shiprules.service.dispatch import Dispatcher
from shiprules.service.jobs import Ruleset
from shiprules.service.openapi import complete_document
from shiprules.service.refusals import RefusalError, worded_problem
from shiprules.service.settings import Settings

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'; trusted-types working"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}


def create_app(settings: Settings) -> FastAPI:
    """Raises `InputError` when a folder of rules cannot be used."""
    ruleset = Ruleset(settings.rules, str(open_catalogue(settings.rules).identity()["sha256"]))

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        with closing(Dispatcher(settings, ruleset)) as app.state.dispatcher:
            yield

    app = FastAPI(
        title="shiprules",
        version=__version__,
        summary="Checks a vessel file against versioned rules. Nothing that is sent is kept.",
        lifespan=lifespan,
        # FastAPI's documentation pages load their scripts from a CDN.
        docs_url=None,
        redoc_url=None,
        # A relative address is right under any prefix that a proxy removes.
        servers=[{"url": settings.root_path or "."}],
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.token = settings.token
    for router in (routes.guarded, routes.unguarded, page.guarded, page.unguarded):
        app.include_router(router)
    for kind in (InputError, RefusalError, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, _refuse)
    app.add_middleware(_under_prefix, settings.root_path)
    app.add_middleware(_with_security_headers)
    complete_document(app.openapi(), needs_token=bool(settings.token))
    return app


async def _refuse(request: Request, error: Exception) -> Response:
    lang: Language = "ru" if request.query_params.get("lang") == "ru" else "en"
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
            return worded_problem("no_rules_by_wire", "rules")
        case {"loc": (_, str(name), *_)}:
            return worded_problem("unknown_parameter", name)
    return worded_problem("unknown_parameter")


def _errors(
    status: int, problems: Iterable[Problem], lang: Language, headers: Mapping[str, str] | None = None
) -> Response:
    text = json.dumps({"errors": [problem.to_dict(lang) for problem in problems]}, ensure_ascii=False)
    # A problem may quote half of a surrogate pair, which UTF-8 cannot hold.
    return Response(text.encode(errors="backslashreplace"), status, headers, "application/json")


def _under_prefix(app: ASGIApp, prefix: str) -> ASGIApp:
    """Answer with or without `prefix`, which a proxy may have removed, and with or without a final slash.

    Starlette would redirect `/v1/check/` to an absolute address, which lacks a proxy's host, scheme and prefix.
    """

    async def routed(scope: Scope, receive: Receive, send: Send) -> None:
        answer = app
        if scope["type"] == "http":
            scope = {**scope, "root_path": prefix} if prefix else scope
            path = scope["path"].rstrip("/")
            if path not in ("", prefix):
                scope = {**scope, "path": path}
            elif scope["path"] == prefix:
                # The page's links are relative, so its own address must end in a slash.
                query = scope["query_string"].decode("latin-1")
                answer = RedirectResponse(f"{prefix}/?{query}".removesuffix("?"))
        await answer(scope, receive, send)

    return routed


def _with_security_headers(app: ASGIApp) -> ASGIApp:
    async def secured(scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        await app(scope, receive, send_with_headers)

    return secured
