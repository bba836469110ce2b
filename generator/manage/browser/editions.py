"""Which edition some logs are meant for. Its folder need not exist yet."""

from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import date, timedelta

from generator.radio.minutes import DAY, to_datetime
from generator.readers.log import Reading
from generator.repository.editions import Repository
from generator.rules.editions import dates_in
from generator.rules.loading import Edition, load_edition

_WRONG_DAY, _USUAL_WAIT = timedelta(1), timedelta(30)


def usual_day(readings: Iterable[Reading]) -> date | None:
    days = Counter(qso.minute // DAY for reading in readings for log in reading.logs for qso in log.qsos if qso.minute)
    day = to_datetime(days.most_common(1)[0][0] * DAY).date() if days else None
    return day if day and 1950 < day.year < 2150 else None


def edition_for(repository: Repository, contest_id: str, logged: date | None, today: date) -> Edition:
    """The one that the logs' day belongs to; else the nearest that takes logs or is still to come."""
    editions = list(
        _candidates(repository, contest_id, {today.year - 1, today.year, today.year + 1, (logged or today).year})
    )
    for edition in editions if logged else ():
        if logged and edition.dates.start.date() - _WRONG_DAY <= logged <= edition.dates.last_day + _WRONG_DAY:
            return edition
    collecting = [each for each in editions if each.settings.status == "collecting"]
    current = [each for each in editions if today <= (each.dates.deadline or each.dates.last_day + _USUAL_WAIT)]
    # After the deadline, an edition that is not final yet still takes late logs.
    opened = [each for each in editions if each.id in repository.edition_ids() and not logged]
    if collecting or current or opened:
        return min(collecting or current + opened, key=lambda each: abs(each.dates.start.date() - today))
    contest, day = repository.contest(contest_id), logged or today
    hours = contest.rules.contest.calendar
    own = {"start": f"{day}T{hours.start}Z"} | (
        {"end": f"{day + _WRONG_DAY}T{hours.end}Z"} if hours.start == hours.end else {}
    )
    return load_edition(contest, f"{day:%Y-%m}", "edition.toml", dict(own))


def _candidates(repository: Repository, contest_id: str, years: set[int]) -> Iterator[Edition]:
    opened = [repository.edition(name) for name in repository.edition_ids()]
    yield from opened
    for year in sorted(years):
        by_month = dates_in(repository.contest(contest_id).rules.contest, year)
        for month in by_month:
            name = f"{year}-{month:02}" if len(by_month) > 1 else str(year)
            if name not in (edition.name for edition in opened):
                yield repository.edition(f"{contest_id}/{name}", must_exist=False)
