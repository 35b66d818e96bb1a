"""Installs parambb in a fresh environment outside the checkout, and uses the app that it starts, in Chromium.

python .ci/check_package.py dist/parambb-1.0.0-py3-none-any.whl
python .ci/check_package.py "git+file://$PWD"
"""

import subprocess
import sys
import tomllib
import venv
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Page, expect

from benchmarks.browser import chromium, new_page, wait_for_player
from benchmarks.server import Server
from parambb.problems.samples import samples

CHECKOUT = Path(__file__).resolve().parent.parent
PARTS = {
    "parambb": "",
    "app.py": "_app/app.py",
    "pages": "_app/pages",
    "sample_problems": "_app/sample_problems",
    ".streamlit": "_app/.streamlit",
}


def check_files(package: Path) -> None:
    for source, target in PARTS.items():
        listed = subprocess.check_output(["git", "ls-files", source], cwd=CHECKOUT, text=True).splitlines()
        missing = [name for name in listed if not (package / target / Path(name).relative_to(source)).is_file()]
        assert listed and not missing, f"The package lacks {missing or source}."


def check_app(page: Page, url: str) -> None:
    faults: list[str] = []
    page.on("pageerror", lambda error: faults.append(error.message))
    for script in sorted((CHECKOUT / "pages").glob("*.py")):
        name = script.stem.partition("_")[2]
        visit(page, f"{url}/{name}")
        expect(page).to_have_title(f"{name.replace('_', ' ')} · parambb")

    visit(page, url)
    for sample in samples().values():
        expect(page.get_by_text(sample.title).first).to_be_visible()
    theme = tomllib.loads((CHECKOUT / ".streamlit/config.toml").read_text(encoding="utf-8"))["theme"]
    red, green, blue = bytes.fromhex(theme["light"]["textColor"][1:])
    expect(page.locator(".stApp")).to_have_css("color", f"rgb({red}, {green}, {blue})")

    visit(page, f"{url}/Algorithm_2?problem=delivery")
    wait_for_player(page)
    page.keyboard.press("ArrowRight")
    expect(page.locator(".pbb")).to_have_attribute("data-step", "1")
    expect(page.locator(".pbb-plot .main-svg").first).to_be_visible()
    assert not faults, faults


def visit(page: Page, url: str) -> None:
    page.goto(url)
    expect(page.locator(".st-key-nav")).to_be_visible()
    expect(page.locator(".stApp")).to_have_attribute("data-test-script-state", "notRunning")
    expect(page.get_by_test_id("stException")).to_have_count(0)


def main(requirement: str) -> None:
    expect.set_options(timeout=60_000)
    with TemporaryDirectory() as name:
        folder = Path(name)
        venv.create(folder, with_pip=True)
        subprocess.run([folder / "bin/pip", "install", "-q", requirement], check=True)
        [package] = folder.glob("lib/*/site-packages/parambb")
        check_files(package)
        with (
            Server([str(folder / "bin/parambb"), "app", "--no-browser", "--port"], folder) as app,
            chromium() as browser,
        ):
            check_app(new_page(browser), app.url)
    print("The installed package starts the app, with its pages, theme and samples.")


if __name__ == "__main__":
    main(*sys.argv[1:])
