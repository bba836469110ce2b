"""One station's logs scored without the others': what can be said of them before the cross-check."""

from dataclasses import replace

from generator.judging.material import Material
from generator.readers.log import Reading
from generator.rules.loading import Edition
from generator.scoring.results import Results, score


def score_alone(edition: Edition, material: Material, readings: list[Reading]) -> Results:
    """It shows nothing of any other log, so it can go to the entrant while logs are still coming in."""
    return score(edition, replace(material, readings=readings, decisions=(), problems=()))
