"""Checks bearer tokens, and refuses to serve other machines without one."""

from hashlib import sha256
from hmac import compare_digest
from ipaddress import ip_address

from shiprules.common.errors import InputError
from shiprules.service.refusals import worded_problem
from shiprules.service.settings import TOKEN_VARIABLE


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
