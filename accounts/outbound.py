"""Requests to addresses that users have typed. Private networks are closed unless the operator opens them."""

import ipaddress
import socket
import time

import urllib3
from django.conf import settings

TIMEOUT_SECONDS = 10
MAX_ANSWER_BYTES = 2**20


class NotReached(Exception):
    """The address is not allowed, or did not answer."""


def resolve(host: str) -> list[str]:
    return [str(found[4][0]) for found in socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)]


def is_allowed(address: str) -> bool:
    ip = ipaddress.ip_address(address)
    ip = getattr(ip, "ipv4_mapped", None) or ip
    is_public = ip.is_global and not ip.is_multicast and not ip.is_reserved
    return is_public or any(ip in ipaddress.ip_network(network) for network in settings.ALLOWED_NETWORKS)


def is_private_literal(host: str) -> bool:
    """What can be told without a look-up. A name is checked each time that it is resolved."""
    try:
        return not is_allowed("127.0.0.1" if host == "localhost" else host)
    except ValueError:
        return False


def post(url: str, headers: dict[str, str], body: bytes) -> tuple[int, bytes]:
    """The status and the start of the answer. A redirect is not followed."""
    try:
        parts = urllib3.util.parse_url(url)
        with _pool(parts) as pool:
            response = pool.urlopen(
                "POST",
                parts.request_uri,
                body,
                {**headers, "Host": parts.netloc or ""},
                retries=False,
                redirect=False,
                timeout=urllib3.Timeout(total=TIMEOUT_SECONDS),
                preload_content=False,
            )
            with response:
                return response.status, _read(response)
    except (OSError, UnicodeError, urllib3.exceptions.HTTPError) as error:
        raise NotReached(str(error)) from error


def _read(response: urllib3.BaseHTTPResponse) -> bytes:
    # The time-out holds for each read, so an answer that trickles needs a deadline of its own.
    deadline = time.monotonic() + TIMEOUT_SECONDS
    answer = b""
    while len(answer) < MAX_ANSWER_BYTES and time.monotonic() < deadline and (part := response.read1(2**16)):
        answer += part
    return answer


def _pool(parts: urllib3.util.Url) -> urllib3.HTTPConnectionPool:
    host = (parts.host or "").strip("[]")
    addresses = resolve(host)
    if not all(map(is_allowed, addresses)):
        raise NotReached(f"{host} has a private address, which the operator has not allowed.")
    # We connect to the address that was checked (IPv4 first), so a second look-up cannot lead elsewhere.
    address = min(addresses, key=lambda found: ":" in found)
    if parts.scheme == "https":
        return urllib3.HTTPSConnectionPool(
            address, parts.port or 443, server_hostname=host, assert_hostname=host
        )
    return urllib3.HTTPConnectionPool(address, parts.port or 80)
