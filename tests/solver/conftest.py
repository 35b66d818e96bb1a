import pytest

from parambb.problems.samples import samples


@pytest.fixture
def delivery():
    return samples()["delivery"].problem
