"""The dates and deadlines of all contests, for a calendar program."""

from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta

from generator.publish.views.model import ContestView, Site
from generator.rules.calendar import Dates, Period

_STAMP = datetime(2026, 1, 1, tzinfo=UTC)  # required, and the build may not look at the clock


def calendar_file(site: Site) -> bytes:
    import icalendar  # slow to import, and only one worker needs it

    language = site.settings.languages[0]
    locale, calendar = site.locales[language], icalendar.Calendar()
    for name, value in (
        ("version", "2.0"),
        ("prodid", "-//Vetta//Results//EN"),
        ("x-wr-calname", locale.label(site.settings.title)),
    ):
        calendar.add(name, value)
    for contest, dates, simulated in _occasions(site):
        name = locale.label(contest.source.rules.contest.name)
        name += f" ({locale.gettext('simulated')})" if simulated else ""
        periods = dates.periods or (Period(dates.start, dates.end),)
        events: list[tuple[str, str, date, date]] = [
            (f"period{number}", name, span.start, span.end) for number, span in enumerate(periods, 1)
        ]
        for kind, day, title in (
            ("registration", dates.registration_closes, locale.gettext("{name}: last day to register", name=name)),
            ("deadline", dates.deadline, locale.gettext("{name}: deadline for logs", name=name)),
        ):
            events += [(kind, title, day, day + timedelta(1))] if day else []
        for kind, title, start, end in events:
            event = icalendar.Event()
            uid = f"{contest.source.id}-{dates.start:%Y%m%dT%H%M}-{kind}@vetta"
            for key, given in (
                ("uid", uid),
                ("dtstamp", _STAMP),
                ("summary", title),
                ("dtstart", start),
                ("dtend", end),
            ):
                event.add(key, given)
            if site.settings.base_url:
                event.add("url", f"{site.settings.base_url.rstrip('/')}/{language}/{contest.url}rules/")
            calendar.add_component(event)
    return bytes(calendar.to_ical())


def _occasions(site: Site) -> Iterator[tuple[ContestView, Dates, bool]]:
    for contest in site.contests:
        yield from ((contest, view.dates, view.simulated) for view in reversed(contest.editions) if not view.published)
        yield from ((contest, dates, False) for year in site.years_ahead for dates in contest.planned(year))
