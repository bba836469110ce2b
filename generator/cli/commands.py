"""The commands and their arguments. Each imports only what it needs, to start quickly."""

import gc
import json
import re
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

import generator
from generator.cli import printing
from generator.cli.printing import counted, show, tell, tell_all
from generator.problems import Problem, VettaError
from generator.progress import Progress

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


def _edition_id(text: str | None) -> str | None:
    if text is None:
        return None
    parts = text.replace("\\", "/").strip("/").removeprefix("./").split("/")
    if len(parts) != 2 + (parts[0] == "logs") or not all(parts):
        raise typer.BadParameter("write it as CONTEST/EDITION, like nmd/2026")
    return "/".join(parts[-2:])


def _season_id(text: str) -> str:
    if not re.fullmatch(r"[^/]+/\d{4}", text):
        raise typer.BadParameter("write it as CONTEST/YEAR, like cup/2026")
    return text


Root = Annotated[Path, typer.Option(metavar="DIR", help="The results repository.")]
EditionId = Annotated[str, typer.Argument(metavar="CONTEST/EDITION", callback=_edition_id, help="Like nmd/2026.")]
Only = Annotated[str | None, typer.Option(metavar="CONTEST/EDITION", callback=_edition_id, help="Just this edition.")]
Strict = Annotated[bool, typer.Option("--strict", help="Fail on unread logs and on warnings.")]
ScoreFormat = StrEnum("ScoreFormat", ["table", "json", "csv"])
CheckFormat = StrEnum("CheckFormat", ["text", "json", "github"])
DiffFormat = StrEnum("DiffFormat", ["text", "markdown"])


def _print_version(wanted: bool) -> None:
    if wanted:
        show(f"vetta {generator.__version__}")
        raise typer.Exit


def _fail_if_strict(strict: bool, problems: list[Problem]) -> None:
    if strict and (count := sum(problem.severity != "note" for problem in problems)):
        raise VettaError(None, f"--strict: stopped by {counted(count, 'problem')}.")


@app.callback()
def vetta(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Show the version.")] = False,
) -> None:
    """Logs in, website out: results for amateur radio contests."""


@app.command()
def build(
    root: Root = Path(),
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="By default site/ in the repository.")] = None,
    strict: Strict = False,
    only: Only = None,
    base_url: Annotated[str | None, typer.Option(metavar="URL", help="In place of base_url in site.toml.")] = None,
) -> None:
    """Score everything and write the site."""
    from generator.publish.build import build_site

    def review(problems: list[Problem]) -> None:
        tell_all(problem for problem in problems if problem.severity != "note")
        _fail_if_strict(strict, problems)

    out = out or root / "site"
    built = build_site(root, out, review, only, base_url)
    tell_all(built.problems)
    show(f"Wrote {counted(built.pages, 'page')} for {counted(built.editions, 'edition')} to {out}.")


@app.command()
def serve(
    root: Root = Path(),
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free one.")] = 8000,
    only: Only = None,
) -> None:
    """Show the site on this computer, rebuilt when a file changes."""
    from generator.manage.serve import serve

    gc.enable()
    serve(root, port, only, tell)


@app.command()
def score(
    edition: EditionId,
    root: Root = Path(),
    output: Annotated[ScoreFormat, typer.Option("--format")] = ScoreFormat.table,
    strict: Strict = False,
) -> None:
    """Print one edition's results."""
    from generator.repository.editions import Repository
    from generator.repository.layout import from_root
    from generator.scoring.documents import json_pieces, ranking_rows, to_csv

    with Progress("Scoring") as progress:
        results = Repository(root).results(edition, progress.track)
    tell_all(problem for problem in from_root(edition, results.problems) if problem.severity != "note")
    if output == "json":
        sys.stdout.writelines(json_pieces(results, results.problems))
    elif output == "csv":
        sys.stdout.write(to_csv(ranking_rows(results, results.rankings, results.tables)))
    else:
        printing.show_rankings(results)
    _fail_if_strict(strict, results.problems)


@app.command()
def standings(
    season: Annotated[str, typer.Argument(metavar="CONTEST/YEAR", callback=_season_id, help="Like cup/2026.")],
    root: Root = Path(),
    output: Annotated[ScoreFormat, typer.Option("--format")] = ScoreFormat.table,
    strict: Strict = False,
) -> None:
    """Print a year's tables."""
    from generator.repository.editions import Repository
    from generator.repository.layout import from_root
    from generator.scoring.documents import season_json, season_rows, to_csv

    contest, year = season.split("/")
    with Progress("Scoring") as progress:
        found = Repository(root).season(contest, int(year), progress.track)
    problems = [problem for results in found.rounds for problem in from_root(results.edition.id, results.problems)]
    tell_all(problem for problem in problems if problem.severity != "note")
    if output == "json":
        print(json.dumps(season_json(found)))
    elif output == "csv":
        sys.stdout.write(to_csv(season_rows(found, found.tables)))
    else:
        printing.show_season(found)
    _fail_if_strict(strict, problems)


@app.command()
def check(
    files: Annotated[list[Path] | None, typer.Argument(metavar="[FILE]...", help="By default the repository.")] = None,
    root: Root = Path(),
    output: Annotated[CheckFormat, typer.Option("--format")] = CheckFormat.text,
    strict: Strict = False,
    only: Only = None,
    remove_contacts: Annotated[
        bool, typer.Option("--remove-contacts", help="Rewrite the files that hold contact details.")
    ] = False,
) -> None:
    """List the problems of some logs, or of the whole repository with hints for the manager."""
    from generator.manage.check import check_files, check_repository

    paths = [path if path.exists() or not (root / path).exists() else root / path for path in files or ()]
    if len(paths) == 1 and not paths[0].exists() and len(paths[0].parts) == 2 and (root / "logs" / paths[0]).is_dir():
        only = paths.pop().as_posix()
    found = check_files(paths, remove_contacts) if paths else check_repository(root, only, remove_contacts)
    if output == "json":
        print(json.dumps(found.to_json()))
    elif output == "github":
        for problem in (*found.problems, *found.hints):
            print(printing.annotation(problem))
    else:
        tell_all(found.problems, offers=True)
        printing.show_findings(found, each_file=bool(paths))
    if any(problem.severity == "error" for problem in found.problems):
        raise typer.Exit(1)
    _fail_if_strict(strict, found.problems)


@app.command()
def add(
    edition: EditionId,
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="Logs, photos, folders, zip files, e-mails or mailboxes.")
    ],
    root: Root = Path(),
    call: Annotated[str | None, typer.Option(help="Whose they are, where the files do not say.")] = None,
    checklog: Annotated[bool, typer.Option("--checklog", help="File them as check logs.")] = False,
    message_text: Annotated[bool, typer.Option("--message-text", help="Hold each message's text as a report.")] = False,
    any_date: Annotated[
        bool, typer.Option("--any-date", help="Also file logs that seem to be of another edition.")
    ] = False,
) -> None:
    """File incoming logs and photos, with contact details removed."""
    from generator.manage.add.clerk import Clerk, Options
    from generator.repository.editions import Repository
    from generator.repository.layout import from_root

    repository, options = Repository(root), Options(call, checklog, message_text, any_date)
    filing = Clerk(repository, repository.edition(edition, must_exist=False), options).file_all(files)
    tell_all(filing.doubts)
    if filing.stations:
        results = repository.results(edition)
        printing.show_scores(results, filing.stations)
        theirs = {log.file for base in filing.stations for log in results.entries[base].logs}
        tell_all(from_root(edition, (problem for problem in results.problems if problem.file in theirs)), offers=True)
        if results.edition.settings.status == "final":
            tell(f"warning: {edition} is final. Accept any change with “vetta freeze {edition} --accept”.")
    printing.show_filing(filing)
    if filing.refused:
        raise VettaError(None, f"{counted(len(filing.refused), 'file')} could not be filed; see above.")


@app.command()
def diff(
    revision: Annotated[str, typer.Argument(help="A git revision.")] = "HEAD",
    root: Root = Path(),
    output: Annotated[DiffFormat, typer.Option("--format")] = DiffFormat.text,
    only: Only = None,
) -> None:
    """Show what has moved in the rankings since a git revision."""
    from generator.manage.diff import differences

    found = differences(root, revision, only)
    show(printing.differences_markdown(found) if output == "markdown" else printing.differences_text(found))


@app.command()
def freeze(
    edition: EditionId,
    root: Root = Path(),
    accept: Annotated[bool, typer.Option(help="Accept changes to results that are already frozen.")] = False,
    keep: Annotated[bool, typer.Option("--keep", help="Let frozen results stand that would now change.")] = False,
) -> None:
    """Make an edition final, and guard its results against any later change."""
    from generator.manage.freeze import freeze

    accepted, unread = freeze(root, edition, accept, keep)
    for change in accepted:
        show(f"Accepted: {change}")
    tell_all(unread)
    if unread:
        tell(f"warning: the final results leave out {counted(len(unread), 'unread file')}.")
    show(f"{edition} is final. Commit the folder logs/{edition}.")


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR")],
    contest: Annotated[list[str] | None, typer.Option(help="Only this contest; can be repeated.")] = None,
    source: Annotated[
        str | None, typer.Option(help="Where the workflows install Vetta from: a git+https:// address or a wheel.")
    ] = None,
    root: Annotated[Path, typer.Option(metavar="DIR", help="The folder that DIR is in.")] = Path(),
) -> None:
    """Start a results repository of your own."""
    from generator.manage.init import init_repository

    requirement = init_repository(root / folder, contest or [], source)
    show(f"Started {root / folder}; its workflows install {requirement}. Its README.md says what to do next.")
