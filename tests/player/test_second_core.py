"""Work that is shared with a forked process."""

import os
import sys
from contextvars import copy_context

import pytest

from parambb.player.second_core import MAY_FORK, both


@pytest.fixture
def forking(monkeypatch):
    monkeypatch.setattr("threading.active_count", lambda: 1)
    context = copy_context()
    context.run(MAY_FORK.set, True)
    return lambda *work: context.run(both, *work)


def test_nothing_forks_unasked():
    assert both(os.getpid, os.getpid) == (os.getpid(), os.getpid())


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
def test_the_second_half_is_done_elsewhere_and_its_error_is_raised_here(forking):
    ours, theirs = forking(os.getpid, os.getpid)
    assert ours == os.getpid() != theirs
    with pytest.raises(ZeroDivisionError):
        forking(os.getpid, lambda: 1 / 0)
