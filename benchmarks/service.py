"""Checks at a steady rate on loopback while PDFs render. Usage: python benchmarks/service.py [SECONDS]"""

import sys
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection, HTTPException
from statistics import quantiles
from threading import Event

from shiprules.common.system.resources import data_folder
from support.serving import running_service

CHECKS_A_SECOND = 200
CHECKING_CLIENTS = 20
REPORTING_CLIENTS = 2
VESSEL = (data_folder("examples") / "rst27.yaml").read_bytes()


def main() -> None:
    seconds = float(sys.argv[1]) if sys.argv[1:] else 30
    with running_service() as port:
        measure(port, seconds)


def measure(port: int, seconds: float) -> None:
    done, count = Event(), int(seconds * CHECKS_A_SECOND)
    with ThreadPoolExecutor(CHECKING_CLIENTS + REPORTING_CLIENTS) as clients:
        # Warm up first, so that compiling the rules in each worker is not measured.
        warming = ["/v1/check"] * CHECKING_CLIENTS + ["/v1/report"] * REPORTING_CLIENTS
        list(clients.map(lambda route: post(HTTPConnection("127.0.0.1", port), route), warming))
        reporting = [clients.submit(report_until, done, port) for _ in range(REPORTING_CLIENTS)]
        start = time.perf_counter()
        due = [start + number / CHECKS_A_SECOND for number in range(count)]
        checking = [clients.submit(check_at, due[first::CHECKING_CLIENTS], port) for first in range(CHECKING_CLIENTS)]
        checks = [check for client in checking for check in client.result()]
        elapsed = time.perf_counter() - start
        done.set()
        reports = [report for client in reporting for report in client.result()]
    delays = quantiles((1000 * delay for _, delay in checks), n=100)
    errors = [answered for answered, _ in checks].count(False) + reports.count(False)
    print(f"service, checks a second while PDFs render: {count / elapsed:.0f} ({CHECKS_A_SECOND})")
    print(f"service, errors in {count} checks and {len(reports)} PDFs: {errors} (0)")
    print(f"service, time to a check's answer: median {delays[49]:.1f} ms, 99th percentile {delays[98]:.0f} ms")


def check_at(due: list[float], port: int) -> list[tuple[bool, float]]:
    """Latency counts from when each check was due, so it includes any time that the service fell behind."""
    connection, checks = HTTPConnection("127.0.0.1", port), []
    for moment in due:
        time.sleep(max(0, moment - time.perf_counter()))
        checks.append((b'"findings"' in post(connection, "/v1/check"), time.perf_counter() - moment))
    return checks


def report_until(done: Event, port: int) -> list[bool]:
    connection, reports = HTTPConnection("127.0.0.1", port), []
    while not done.is_set():
        reports.append(post(connection, "/v1/report").startswith(b"%PDF"))
    return reports


def post(connection: HTTPConnection, route: str) -> bytes:
    """Returns the response body, or nothing if the request failed."""
    try:
        connection.request("POST", route, VESSEL)
        response = connection.getresponse()
        body = response.read()
    except (OSError, HTTPException):
        connection.close()
        return b""
    return body if response.status == 200 else b""


if __name__ == "__main__":
    main()
