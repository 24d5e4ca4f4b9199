pytest_plugins = [
    "tests.fixtures.access",
    "tests.fixtures.browser",
    "tests.fixtures.installation",
    "tests.fixtures.servers",
]
