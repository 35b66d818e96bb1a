"""The files that the Export menu makes are shared, within a bound."""

from parambb.ui import export, jobs
from parambb.ui.jobs import JobCache
from parambb.ui.scheduler import SCHEDULER


def test_a_file_is_made_once_and_kept_while_it_and_its_run_fit(monkeypatch):
    monkeypatch.setattr(export, "_FILES", JobCache())
    monkeypatch.setattr(jobs, "MAX_SHARED_SIZE", 10)

    def taken(key, playbacks, file):
        made = export._made_once(key, playbacks, lambda: file)
        with SCHEDULER.turn():  # by now the cache has seen that the job is done
            return made

    assert [taken("a", "run", "old"), taken("a", "run", "new"), taken("a", "", "new")] == ["old", "old", "new"]
    assert [taken("b", "a long run", "old"), taken("b", "a long run", "new")] == ["old", "new"]
