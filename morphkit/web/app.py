"""Put the page and the API together, with the guards that every request passes."""

from collections.abc import Sequence
from pathlib import Path

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse
from fastapi.staticfiles import StaticFiles
from starlette.middleware.trustedhost import TrustedHostMiddleware

import morphkit
from morphkit.api.registry import Registry
from morphkit.errors import InputError, MissingAbilityError, MorphkitError, NoSuchFormError, UnknownLanguageError
from morphkit.web.api import router
from morphkit.web.catalogue import Catalogue
from morphkit.web.guard import Guard

_STATIC = Path(__file__).with_name("static")
_STATUS = {InputError: 400, MissingAbilityError: 400, UnknownLanguageError: 404, NoSuchFormError: 404}


def create_app(registry: Registry, lexicons: Sequence[Path] = (), hosts: Sequence[str] = ("*",)) -> FastAPI:
    """`hosts` are the names by which the server may be reached."""
    # FastAPI's own documentation pages load scripts from outside.
    app = FastAPI(title="morphkit", version=morphkit.__version__, docs_url=None, redoc_url=None)
    app.state.catalogue = Catalogue(registry, lexicons)
    app.state.word_judge = registry.word_judge
    app.include_router(router)
    app.mount("/static", StaticFiles(directory=_STATIC))
    app.add_middleware(Guard)
    app.add_middleware(TrustedHostMiddleware, allowed_hosts=hosts)

    @app.get("/", include_in_schema=False)
    def page() -> FileResponse:
        return FileResponse(_STATIC / "index.html")

    @app.exception_handler(MorphkitError)
    def refuse(request: Request, error: MorphkitError) -> JSONResponse:
        status = next((status for kind, status in _STATUS.items() if isinstance(error, kind)), 500)
        return JSONResponse({"detail": str(error)}, status)

    @app.exception_handler(RequestValidationError)
    def refuse_shape(request: Request, error: RequestValidationError) -> JSONResponse:
        causes = (f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}" for fault in error.errors())
        return JSONResponse({"detail": "; ".join(causes)}, 422)

    return app
