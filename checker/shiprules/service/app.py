"""Assembles the FastAPI application from its routes, workers, error handlers and middleware."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from shiprules.common.errors import InputError
from shiprules.common.version import __version__
from shiprules.service.http.errors import error_response
from shiprules.service.http.middleware import add_security_headers, refuse_other_hosts, serve_under_prefix
from shiprules.service.page import routes as page
from shiprules.service.refusals import RefusalError
from shiprules.service.settings import Settings
from shiprules.service.v1 import routes as v1
from shiprules.service.v1.openapi import complete_document
from shiprules.service.workers.dispatch import Dispatcher
from shiprules.service.workers.jobs import Ruleset


def create_app(settings: Settings) -> FastAPI:
    """Raises `InputError` when a folder of rules cannot be used."""
    ruleset = Ruleset.read(settings.rules)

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
        # A relative URL works behind a proxy that strips a prefix.
        servers=[{"url": settings.root_path or "."}],
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.token = settings.token
    for router in (v1.guarded, v1.unguarded, page.guarded, page.unguarded):
        app.include_router(router)
    for kind in (InputError, RefusalError, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, error_response)
    app.add_middleware(serve_under_prefix, settings.root_path)
    if settings.allowed_hosts is not None:
        app.add_middleware(refuse_other_hosts, settings.allowed_hosts)
    app.add_middleware(add_security_headers)
    complete_document(app.openapi(), needs_token=bool(settings.token))
    return app
