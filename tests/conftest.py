"""Property tests draw the same examples on every run, and `--quick` leaves out what takes long."""

import pytest
from hypothesis import HealthCheck, settings

from parambb.problems.samples import samples

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

MARK_OF_FIXTURE = {"browser": "browser", "typeset": "tex"}
LONG = ("browser", "tex", "slow")


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="leave out the browser, TeX and slow tests")


def pytest_collection_modifyitems(config, items):
    for item in items:
        for fixture, mark in MARK_OF_FIXTURE.items():
            if fixture in item.fixturenames:
                item.add_marker(mark)
    if config.getoption("quick"):
        long = {item for item in items if any(item.get_closest_marker(mark) for mark in LONG)}
        config.hook.pytest_deselected(items=list(long))
        items[:] = [item for item in items if item not in long]


@pytest.fixture
def delivery():
    return samples()["delivery"].problem
