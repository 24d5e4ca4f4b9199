"""What the OpenAPI schema says of every endpoint, and of any download."""

from typing import Any

from drf_spectacular.types import OpenApiTypes

ANY_FILE = {(200, "*/*"): OpenApiTypes.BINARY}
ERRORS_REF = {"$ref": "#/components/schemas/Errors"}
ERRORS = {
    "type": "object",
    "required": ["errors"],
    "properties": {
        "errors": {
            "type": "array",
            "items": {
                "type": "object",
                "required": ["path", "message"],
                "properties": {
                    "path": {
                        "type": "string",
                        "description": "Dotted path into the input; empty for the whole.",
                    },
                    "message": {"type": "string"},
                },
            },
        }
    },
}
REFUSALS = {
    "400": "The input is wrong. Every error is listed.",
    "401": "The token is missing, expired or revoked.",
    "403": "The caller's role or token does not allow this.",
    "404": "There is no such record, or the caller may not see it.",
    "409": "The record is not in a state for this, or has changed since it was read.",
    "429": "Too many requests. See `Retry-After`.",
}
WRITE_REFUSALS = {
    "412": "`If-Match` names an older version.",
    "413": "The body is too large.",
    "415": "The body's media type is not accepted here.",
    "422": "The `Idempotency-Key` was used for another request.",
}
IDEMPOTENCY_KEY = {
    "in": "header",
    "name": "Idempotency-Key",
    "schema": {"type": "string", "maxLength": 200},
    "description": "The same key again, within a day, gets the first answer and does not act again.",
}


def add_conventions(result: dict[str, Any], **_: Any) -> dict[str, Any]:
    result["components"].setdefault("schemas", {})["Errors"] = ERRORS
    content = {"application/json": {"schema": ERRORS_REF}}
    for operations in result["paths"].values():
        for method, operation in operations.items():
            # The reference shows only the summary until an operation is opened.
            operation.setdefault("summary", operation.get("description", "").split(". ")[0].removesuffix("."))
            responses = operation["responses"]
            for status, description in (REFUSALS if method == "get" else REFUSALS | WRITE_REFUSALS).items():
                responses.setdefault(status, {"description": description, "content": content})
            if method == "get":
                responses["304"] = {"description": "Unchanged since the `ETag` in `If-None-Match`."}
            if method == "post":
                operation.setdefault("parameters", []).append(IDEMPOTENCY_KEY)
    return result
