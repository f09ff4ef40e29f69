"""Checks bearer tokens and host names, and refuses to serve other machines without a token."""

import re
from collections.abc import Collection
from hashlib import sha256
from hmac import compare_digest
from ipaddress import ip_address

from shiprules.common.errors import InputError
from shiprules.service.refusals import worded_problem
from shiprules.service.settings import TOKEN_VARIABLE

_HOST = re.compile(r"(?:\[(?P<ipv6>[0-9a-f:.]+)\]|(?P<name>[\w.-]+?)\.?)(?::\d*)?", re.ASCII)


def check_protection(address: str, token: str | None, *, allow_anonymous: bool) -> None:
    """Refuse to serve beyond this machine with no token, unless that was asked for. `address` is numeric."""
    if token and not (token.isascii() and token.isprintable()):
        raise InputError([worded_problem("unusable_token", TOKEN_VARIABLE)])
    if not (token or allow_anonymous or ip_address(address).is_loopback):
        raise InputError([worded_problem("unprotected", "--host", address=address, variable=TOKEN_VARIABLE)])


def has_valid_token(authorization: str, token: str) -> bool:
    """Compares digests, so that the time taken reveals neither the token nor its length."""
    scheme, _, offered = authorization.partition(" ")
    digests = (sha256(text.encode()).digest() for text in (offered.strip(), token))
    return compare_digest(*digests) and scheme.lower() == "bearer"


def host_name(host: str) -> str | None:
    """The name in a `Host` header, without its port. None if the header is malformed."""
    match = _HOST.fullmatch(host.lower())
    return (match["ipv6"] or match["name"]) if match else None


def is_loopback(name: str) -> bool:
    try:
        return name == "localhost" or ip_address(name).is_loopback
    except ValueError:
        return False


def is_allowed_host(host: str, allowed: Collection[str]) -> bool:
    name = host_name(host)
    return name is not None and (is_loopback(name) or name in allowed)
