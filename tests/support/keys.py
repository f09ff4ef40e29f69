"""Keys and certificates made for one test."""

from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12

PASSWORD = "пароль 1"


class Key(NamedTuple):
    private: object
    certificate: x509.Certificate

    @property
    def p12(self):
        lock = serialization.BestAvailableEncryption(PASSWORD.encode())
        return pkcs12.serialize_key_and_certificates(b"key", self.private, self.certificate, None, lock)

    @property
    def pem(self):
        return self.certificate.public_bytes(serialization.Encoding.PEM)


def new_key(name="Plan approval", *, days=(-1, 30), issuer=None, is_authority=False):
    private, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    builder = x509.CertificateBuilder(
        issuer.certificate.subject if issuer else subject,
        subject,
        private.public_key(),
        x509.random_serial_number(),
        now + timedelta(days[0]),
        now + timedelta(days[1]),
    ).add_extension(x509.BasicConstraints(is_authority, None), critical=True)
    return Key(private, builder.sign(issuer.private if issuer else private, hashes.SHA256()))
