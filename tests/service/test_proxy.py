"""The service under a prefix, whether or not the proxy removes it."""

import re
from urllib.parse import urljoin

from support.service import running_service

SHIP = b"name: A"


def test_a_final_slash_is_answered_without_a_redirect(service):
    answer = service.client.post("/v1/check/", content=SHIP)
    assert (answer.status_code, answer.json()["vessel"]["name"]) == (200, "A")


def test_the_document_and_the_page_point_only_below_the_address_that_they_came_from(service):
    (server,) = service.client.get("/openapi.json").json()["servers"]
    assert urljoin("https://example.org/ships/openapi.json", server["url"]) == "https://example.org/ships/"
    links = re.findall(r'(?:href|src)="([^"]+)"', service.client.get("/").text)
    assert links
    assert all(urljoin("https://example.org/ships/", link).startswith("https://example.org/ships/") for link in links)


def test_with_a_root_path_the_routes_answer_with_the_prefix_and_without():
    with running_service("--root-path", "ships/") as running:
        client = running.client
        assert client.get("/ships/openapi.json").json()["servers"] == [{"url": "/ships"}]
        for route in ("/ships/v1/check", "/ships/v1/check/", "/v1/check"):
            assert client.post(route, content=SHIP).status_code == 200
        assert client.get("/ships?lang=ru").headers["location"] == "/ships/?lang=ru"
        assert client.get("/ships/").text == client.get("/").text
        assert client.get("/ships/page/static/main.js").status_code == 200
