"""Finds Chromium and npm for the tests, and installs what is missing: python -m tools.browser"""

import os
import shutil
import subprocess
import sys


def system_chromium() -> str | None:
    """None where Playwright's own build is to be used."""
    found = (shutil.which(name) for name in ("google-chrome", "chromium", "chromium-browser"))
    return os.environ.get("CHROMIUM") or next(filter(None, found), None)


def main() -> None:
    missing = [name for name, found in (("chromium", system_chromium()), ("npm", shutil.which("npm"))) if not found]
    if missing and shutil.which("apt-get") and os.geteuid() == 0:
        subprocess.run(["apt-get", "update", "-qq"], check=True)
        environment = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        subprocess.run(
            ["apt-get", "install", "-y", "-qq", "--no-install-recommends", *missing], check=True, env=environment
        )
    elif "chromium" in missing:
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=True)


if __name__ == "__main__":
    main()
