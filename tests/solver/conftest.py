import pytest

from parambb.samples import samples


@pytest.fixture
def delivery():
    return samples()["delivery"].problem
