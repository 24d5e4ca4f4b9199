"""The compose file's processes, run natively, on a scratch PostgreSQL database and a Redis of their own."""

import json
import os
import shutil
import subprocess
import uuid
from urllib.parse import urlsplit

import psycopg
import pytest
import yaml

from examples.one_case import Api
from tests.fixtures import processes

SERVICES = yaml.safe_load((processes.ROOT / "docker-compose.yml").read_text())["services"]
SEED = "from homologa.demo import STEPS; from homologa.demo.seeding import seed; STEPS.clear(); seed()"


class Stack:
    def __init__(self, folder, database_url):
        self.folder, self.database_url, self.running = folder, database_url, {}
        self.port, self.redis_port = processes.free_port(), processes.free_port()
        self.address = f"http://127.0.0.1:{self.port}"
        self.env = processes.environment(
            folder / "data",
            DATABASE_URL=database_url,
            REDIS_URL=f"redis://127.0.0.1:{self.redis_port}/0",
            HOMOLOGA_URL=self.address,
            HOMOLOGA_JOB_LEASE_SECONDS="6",
        )

    def start(self, name):
        on_loopback = {
            "web": ["--host", "127.0.0.1", "--port", str(self.port)],
            "redis": ["--bind", "127.0.0.1", "--port", str(self.redis_port)],
        }
        log = self.folder / f"{name}.log"
        self.running[name] = processes.start(
            SERVICES[name]["command"] + on_loopback.get(name, []), self.env, log
        )
        if name == "web":
            processes.wait_until_serving(self.running[name], self.address, log)

    def kill(self, name):
        processes.kill(self.running.pop(name))

    def is_healthy(self, name):
        form, *check = SERVICES[name]["healthcheck"]["test"]
        check = [part.replace("$$", "$").replace(":8000", f":{self.port}") for part in check]
        return (
            subprocess.run(check, shell=form == "CMD-SHELL", env=self.env, capture_output=True).returncode
            == 0
        )

    @property
    def accounts(self):
        return self.folder / "data" / "demo-accounts.json"

    def api(self, role):
        return Api(self.address, json.loads(self.accounts.read_text())[role]["token"])

    def count(self, query):
        with psycopg.connect(self.database_url) as database:
            return database.execute(f"SELECT count(*) FROM {query}").fetchone()[0]


@pytest.fixture(scope="module")
def new_database():
    """Makes empty PostgreSQL databases, and drops them afterwards."""
    if not os.environ.get("TEST_DATABASE_URL"):
        pytest.fail("Set TEST_DATABASE_URL to a PostgreSQL server on which you may create databases.")
    server = urlsplit(os.environ["TEST_DATABASE_URL"])
    names = []
    with psycopg.connect(server._replace(path="/postgres").geturl(), autocommit=True) as admin:

        def create():
            names.append(f"homologa_system_{uuid.uuid4().hex[:8]}")
            admin.execute(f"CREATE DATABASE {names[-1]}")
            return server._replace(path=f"/{names[-1]}").geturl()

        yield create
        for name in names:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(scope="module")
def stack(tmp_path_factory, new_database):
    assert shutil.which("redis-server"), "Install Redis."
    stack = Stack(tmp_path_factory.mktemp("stack"), new_database())
    try:
        for name in ("redis", "web", "worker", "beat"):
            stack.start(name)
        seeded = processes.homologa(stack.env, "shell", "--command", SEED)
        assert seeded.returncode == 0, seeded.stderr
        yield stack
    finally:
        for name in list(stack.running):
            stack.kill(name)
