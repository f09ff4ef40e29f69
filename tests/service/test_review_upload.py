"""The public routes take a review file and its logo as parts of a multipart body."""

from io import BytesIO

import pytest
from PIL import Image
from pypdf import PdfReader

import shiprules
from support import AS_OF
from support.reviews import REVISION_A

QUERY = {"only": "energy.eedi", "as_of": AS_OF}
VESSEL = {"vessel": REVISION_A.read_bytes()}


def test_a_decision_made_over_http_counts_in_a_check_as_it_does_in_python(service):
    entry = {"rule": "energy.eedi", "decision": "equivalent", "reason": "Проверено", "by": "Surveyor", "reference": "1"}
    review = service.client.post("/v1/decide", params=QUERY, data=entry, files=VESSEL | {"review": b"# Mine"}).content
    assert review.startswith(b"# Mine") and "Проверено" in review.decode()
    answer = service.client.post("/v1/check", params=QUERY, files=VESSEL | {"review": review}).json()
    assert answer == shiprules.check(REVISION_A, **QUERY, review=review).to_dict()
    assert (answer["verdict"], answer["outcome"]) == ("fail", "review")


@pytest.mark.parametrize("is_uploaded", [True, False])
def test_a_report_takes_its_logo_only_from_the_upload(service, service_folder, is_uploaded):
    Image.new("RGB", (30, 10), "navy").save(service_folder / "logo.png")
    parts = {"vessel": b"name: Boat", "review": b"document: {logo: logo.png}"}
    parts |= {"logo": (service_folder / "logo.png").read_bytes()} if is_uploaded else {}
    response = service.client.post("/v1/report", files=parts)
    (service_folder / "logo.png").unlink()
    assert bool(PdfReader(BytesIO(response.content)).pages[0].images) is is_uploaded


@pytest.mark.parametrize(
    ("request_", "said"),
    [
        ({"files": {"review": b"{}"}}, "no part named vessel"),
        ({"files": [*VESSEL.items(), *VESSEL.items()]}, "sent twice"),
        ({"files": VESSEL | {"review": b"decision: []"}}, "did you mean decisions"),
        (
            {"content": b"--a\r\nbroken", "headers": {"content-type": "multipart/form-data; boundary=a"}},
            "not a complete",
        ),
        ({"content": b"name: A", "headers": {"content-type": "multipart/form-data"}}, "not a complete"),
    ],
)
def test_an_unusable_upload_is_refused_with_its_cause(service, request_, said):
    response = service.client.post("/v1/check", params=QUERY, **request_)
    assert response.status_code == 422 and said in response.json()["errors"][0]["message"]
