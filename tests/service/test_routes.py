"""The public routes. Every response is also held against the service's own OpenAPI document."""

import json
import re
from io import BytesIO

import pytest
from jsonschema import Draft202012Validator
from pypdf import PdfReader

import shiprules
from shiprules.vessel.read.reading import MAX_BYTES
from support import AS_OF, EXAMPLES
from support.documents import FIGURES, PARTICULARS, figures, xlsx

RST27 = (EXAMPLES / "rst27.yaml").read_bytes()


def documented(service, method, url, **arguments):
    response = service.client.request(method, url, **arguments)
    document = service.client.get("/openapi.json").json()
    route = re.sub(r"(?<=/v1/schemas/).*", "{name}", response.url.path)
    promise = document["paths"][route][method.lower()]["responses"][str(response.status_code)]
    assert list(promise["content"]) == [response.headers["content-type"]]
    assert all(header in response.headers for header in promise.get("headers", ()))
    if content := promise["content"].get("application/json"):
        Draft202012Validator(content["schema"] | {"components": document["components"]}).validate(response.json())
    return response


def paths_of(response):
    assert response.status_code == 422
    return [problem["path"] for problem in response.json()["errors"]]


@pytest.mark.parametrize("example", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_check_gives_the_result_of_the_python_api(service, example):
    response = documented(service, "POST", f"/v1/check?as_of={AS_OF}", content=example.read_bytes())
    assert response.json() == shiprules.check(example, as_of=AS_OF).to_dict()


def test_the_query_picks_rules_editions_date_and_language(service):
    query = "only=energy.eedi&only=energy.cii&edition=energy.eedi=2012&as_of=2025-01-02&lang=ru"
    result = documented(service, "POST", f"/v1/check?{query}", content=RST27).json()
    eedi, cii = result["findings"][:2]
    assert (result["as_of"], eedi["edition"], cii["rule"]) == ("2025-01-02", "2012", "energy.cii")
    assert eedi["actual"] == pytest.approx(14.82, abs=0.01)
    assert re.search("[а-я]", eedi["message"])


def test_a_file_too_large_for_the_quick_worker_gets_the_same_result(service):
    small, large = (service.client.post("/v1/check", content=RST27 + b"\n" * lines) for lines in (0, 100_000))
    assert small.status_code == 200
    assert large.content == small.content


def test_a_report_is_a_pdf_and_leaves_no_file_behind(service, service_folder):
    vessel = {"name": 'Тест "1"\r\nX-Sent: 1'}
    response = documented(service, "POST", "/v1/report?only=energy.eedi&lang=ru", json=vessel)
    assert "Тест" in PdfReader(BytesIO(response.content)).pages[0].extract_text()
    assert response.headers["content-disposition"] == 'attachment; filename="report.pdf"'
    assert not list(service_folder.iterdir())


def test_a_report_can_hold_the_full_working(service):
    vessel = {"name": "A", "ship_type": "tug"}
    response = documented(service, "POST", "/v1/report?only=energy.eedi&working=full", json=vessel)
    assert "A step that is not from" in " ".join(PdfReader(BytesIO(response.content)).pages[-1].extract_text().split())
    assert documented(service, "POST", "/v1/report?working=all", json=vessel).status_code == 422


@pytest.mark.parametrize("route", ["/v1/check", "/v1/report"])
def test_problems_of_the_query_and_the_vessel_are_listed_together(service, route):
    vessel = {"name": "A", "hull": {"deadweight_t": -1, "bredth_m": 3}}
    response = documented(service, "POST", f"{route}?only=energy.edi", json=vessel)
    assert sorted(paths_of(response)) == ["hull.bredth_m", "hull.deadweight_t", "only"]


@pytest.mark.parametrize("query", ["as_of=soon", "lang=de", "edition=2012", "encoding=zip", "onyl=ice", "rules=own"])
def test_a_wrong_or_unknown_parameter_is_refused_by_name(service, query):
    assert paths_of(documented(service, "POST", f"/v1/check?{query}", content=RST27)) == [query.partition("=")[0]]


@pytest.mark.parametrize(
    "body",
    [b"", b"{", b"[]", b"%PDF-1.7", b'{"name": "A", "\\ud800": 1}', b"[" * 9000, str(EXAMPLES / "rst27.yaml").encode()],
    ids=["empty", "cut short", "a list", "a PDF", "half a surrogate pair", "deep", "the path of a vessel file"],
)
def test_a_body_that_is_no_vessel_is_unusable(service, body):
    assert paths_of(documented(service, "POST", "/v1/check", content=body))


def test_a_multipart_upload_is_told_how_to_send_the_file(service):
    response = documented(service, "POST", "/v1/check", files={"file": RST27})
    assert "--data-binary" in response.json()["errors"][0]["message"]


@pytest.mark.parametrize("chunked", [False, True])
@pytest.mark.parametrize(("excess", "status"), [(0, 200), (1, 413)])
def test_a_body_is_refused_from_one_byte_over_the_limit(service, chunked, excess, status):
    body = b'{"name": "A"}'.ljust(MAX_BYTES + excess)
    response = documented(service, "POST", "/v1/check", content=iter([body[:99], body[99:]]) if chunked else body)
    assert ("content-length" not in response.request.headers) == chunked
    assert response.status_code == status


def test_rules_schemas_and_health_are_served(service):
    assert "energy.eedi" in [rule["id"] for rule in documented(service, "GET", "/v1/rules?lang=ru").json()]
    assert documented(service, "GET", "/healthz").status_code == 200
    for name in ("vessel", "rule", "result"):
        Draft202012Validator.check_schema(documented(service, "GET", f"/v1/schemas/{name}").json())
    assert documented(service, "GET", "/v1/schemas/ship").status_code == 404


def test_the_document_holds_the_public_routes_and_no_loose_reference(service):
    text = service.client.get("/openapi.json").text
    document = json.loads(text)
    assert set(document["paths"]) == {
        "/v1/check",
        "/v1/report",
        "/v1/decide",
        "/v1/import",
        "/v1/rules",
        "/v1/schemas/{name}",
        "/healthz",
    }
    components = {f"#/components/schemas/{name}" for name in document["components"]["schemas"]}
    assert set(re.findall(r'"\$ref":"(.*?)"', text)) == components


@pytest.mark.parametrize("route", ["/docs", "/redoc", "/page/static/..%2Fapp.py", "/page/examples/..%2FREADME.md"])
def test_nothing_else_is_served(service, route):
    response = service.client.get(route)
    assert (response.status_code, list(response.json())) == (404, ["errors"])


@pytest.mark.parametrize("authorization", ["", "Bearer", "Bearer correct", "Basic correct-horse", "Bearer é"])
def test_a_request_without_the_token_is_refused(private_service, authorization):
    headers = {"Authorization": authorization.encode()}
    response = documented(private_service, "POST", "/v1/check", content=RST27, headers=headers)
    assert (response.status_code, response.headers["www-authenticate"]) == (401, "Bearer")


def test_the_token_guards_all_but_health_and_the_empty_page(private_service):
    client = private_service.client
    posts = [
        client.post(route) for route in ("/v1/report", "/page/read", "/page/typed", "/page/check", "/page/working")
    ]
    gets = map(client.get, ("/v1/rules", "/v1/schemas/vessel", "/page/setup", "/page/examples/rst27.yaml"))
    assert {response.status_code for response in (*posts, *gets)} == {401}
    assert {client.get(route).status_code for route in ("/", "/healthz")} == {200}
    assert client.get("/openapi.json").json()["paths"]["/v1/check"]["post"]["security"] == [{"token": []}]


def test_rules_given_at_the_start_are_run(private_service, token):
    vessel = {"name": "A", "custom": {"air_draught_m": 6, "bridges": [{"name": "Low", "span_m": 5}]}}
    headers = {"Authorization": f"Bearer {token}"}
    result = documented(private_service, "POST", "/v1/check", json=vessel, headers=headers).json()
    assert [(each["rule"], each["subject"], each["verdict"]) for each in result["findings"]] == [
        ("own.rule", "Low", "fail")
    ]


def test_an_import_takes_a_document_as_the_body_or_several_as_a_form(service):
    workbook = xlsx(PARTICULARS)
    draft = documented(service, "POST", "/v1/import?name=ship.xlsx", content=workbook).json()
    assert figures(draft) == FIGURES
    assert draft["sources"]["name"]["file"] == "ship.xlsx"
    files = [("document", ("ship.xlsx", workbook)), ("document", ("другое.txt", b"Ship name: ELM"))]
    drafts = documented(service, "POST", "/v1/import", files=files).json()
    assert [each["sources"]["name"]["file"] for each in drafts] == ["ship.xlsx", "другое.txt"]
    assert paths_of(documented(service, "POST", "/v1/import", content=workbook[:500])) == [""]
