"""A signature covers the whole file, and says whose key made it."""

from io import BytesIO

import pytest
from pypdf import PdfWriter

from shiprules import InputError
from shiprules.output.signature.checking import signature_of
from shiprules.output.signature.signing import SigningKey
from support.keys import PASSWORD, new_key

AUTHORITY = new_key("Authority", is_authority=True)
KEY = new_key(issuer=AUTHORITY)


def written(writer):
    writer.write(stream := BytesIO())
    return stream.getvalue()


@pytest.fixture(scope="module")
def plain():
    writer = PdfWriter()
    writer.add_blank_page(595, 842)
    return written(writer)


@pytest.fixture(scope="module")
def signed(plain):
    return SigningKey(KEY.p12, PASSWORD).signed(plain)


def test_a_file_with_no_signature_is_unsigned(plain):
    assert signature_of(plain, [KEY.pem]).status == "unsigned"


@pytest.mark.parametrize("trusted", [KEY, AUTHORITY])
def test_a_key_is_trusted_by_its_own_certificate_or_by_its_issuers(signed, trusted):
    found = signature_of(signed, [trusted.pem])
    assert (found.status, found.signer) == ("trusted", "Common Name: Plan approval")


@pytest.mark.parametrize("trust", [[], [new_key().pem], [new_key("Authority", is_authority=True).pem]])
def test_another_key_of_the_same_name_is_not_trusted(signed, trust):
    assert signature_of(signed, trust).status == "unknown_key"


def with_attachment(pdf):
    writer = PdfWriter(BytesIO(pdf), incremental=True)
    writer.add_attachment("note.txt", b"later")
    return written(writer)


@pytest.mark.parametrize(
    "alter",
    [
        lambda pdf: pdf.replace(b"595", b"596", 1),
        lambda pdf: pdf + b"\n% a remark\n",
        lambda pdf: pdf[:-40],
        with_attachment,
        lambda pdf: written(PdfWriter(clone_from=BytesIO(pdf))),
    ],
    ids=["one byte", "bytes added", "cut short", "attachment added", "saved again"],
)
def test_any_change_after_signing_shows_as_altered(signed, alter):
    assert signature_of(alter(signed), [KEY.pem]).status == "altered"


@pytest.mark.parametrize(
    ("content", "password", "said"),
    [
        (KEY.p12, "wrong", "password does not open"),
        (KEY.p12, None, "password does not open"),
        (new_key(days=(-9, -2)).p12, PASSWORD, "expired on"),
        (new_key(days=(2, 9)).p12, PASSWORD, "not valid until"),
        (KEY.pem, PASSWORD, "not a PKCS #12"),
        (b"", PASSWORD, "not a PKCS #12"),
    ],
    ids=["wrong password", "no password", "expired", "too early", "certificate", "empty"],
)
def test_an_unusable_key_is_refused_with_its_cause(content, password, said):
    with pytest.raises(InputError, match=said):
        SigningKey(content, password)


@pytest.mark.parametrize("content", [b"", b"text", KEY.p12], ids=["empty", "text", "key"])
def test_a_trusted_file_that_is_no_certificate_is_refused(signed, content):
    with pytest.raises(InputError, match="holds no certificate"):
        signature_of(signed, [content])
