pytest_plugins = [
    "tests.fixtures.browser",
    "tests.fixtures.installation",
    "tests.fixtures.servers",
]
