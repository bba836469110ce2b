"""The keys of `content/site.toml`, and a contest's `translations.toml`."""

from typing import Literal

from pydantic import Field

from generator.rules.settings import LANGUAGES, Language, Settings, Text
from generator.rules.values import WebAddress


class SiteSettings(Settings):
    """The site as a whole. The file is optional, as is every key."""

    format: Literal[1] = Field(1, description="The version of this file's format.")
    title: Text = Field("Vetta", description="In the header of every page.")
    tagline: Text = Field("", description="The front page's headline.")
    base_url: WebAddress | None = Field(
        None, description="The site's public address, for the sitemap, the feed and link previews."
    )
    languages: list[Language] = Field(
        list(LANGUAGES), min_length=1, description="The first is for visitors who prefer none of them."
    )
    map_background: Literal["relief", "OpenStreetMap", "OpenTopoMap", "swisstopo"] = Field(
        "relief",
        description="`relief`, `OpenStreetMap`, `OpenTopoMap` or `swisstopo`. With any but the first, every map calls "
        "that provider unasked.",
    )


class Translations(Settings):
    """The texts of `contest.toml` in other languages, each under its wording there."""

    text: dict[str, dict[Language, str]] = Field(
        {}, description='Like `[text."Hunters"]`, with `it = "Cacciatori"` below it.'
    )
