"""`vetta init`: a results repository of one's own."""

from pathlib import Path

from generator.manage.source import WHEEL_NAME, own_wheel, remote_source
from generator.problems import VettaError, say
from generator.repository.files import bundled
from generator.rules.settings import suggestion

_STARTER = Path(__file__).parent / "starter"


def shipped_contests() -> list[str]:
    return sorted(path.parent.name for path in bundled("content").glob("*/contest.toml"))


def init_repository(folder: Path, contests: list[str], source: str | None, language: str = "en") -> str:
    """Returns the requirement that the workflows will install."""
    for contest in contests:
        if contest not in shipped_contests():
            raise VettaError(
                None,
                say(
                    "Vetta ships no contest “{contest}”. {fix}",
                    contest=contest,
                    fix=suggestion(contest, shipped_contests()),
                ),
            )
    # The starter's dot files are stored under other names, so that git and GitHub do not act on them here.
    files = {name.replace("dot-", "."): data for name, data in _tree(_STARTER).items()}
    for name in (name for name in files if name.startswith(".github/workflows/")):
        files[name] = files[name].replace(b"VETTA_LANGUAGE: en", f"VETTA_LANGUAGE: {language}".encode())
    for contest in contests or shipped_contests():
        files |= {f"content/{contest}/{name}": data for name, data in _tree(bundled("content") / contest).items()}
        files[f"logs/{contest}/.gitkeep"] = b""
    requirement = source or remote_source()
    if requirement is None or Path(requirement).is_file():
        wheel = Path(requirement) if requirement else None
        requirement = f"./vendor/{wheel.name if wheel else WHEEL_NAME}"
        files[requirement] = wheel.read_bytes() if wheel else own_wheel()
    elif "://" in requirement and " @ " not in requirement:
        requirement = f"vetta @ {requirement}"
    files["constraints.txt"] = bundled("requirements.txt").read_bytes()
    files["requirements.txt"] = f"# The Vetta that the workflows install.\n-c constraints.txt\n{requirement}\n".encode()

    in_the_way = [name for name in files if (folder / name).exists() and not _is_placeholder(folder / name)]
    if in_the_way or folder.is_file():
        raise VettaError(
            str(folder),
            say("{name} is already here. Choose a new or empty folder.", name=", ".join(in_the_way[:3]) or folder.name),
        )
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    return requirement


def _is_placeholder(path: Path) -> bool:
    """GitHub's README for a new repository: its name, and at most a description."""
    text = path.read_bytes().strip() if path.name == "README.md" and path.is_file() else b""
    return text.startswith(b"# ") and len(text.splitlines()) <= 2


def _tree(folder: Path) -> dict[str, bytes]:
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in sorted(folder.rglob("*")) if path.is_file()
    }
