"""Drawn landscapes that stand in for entrants' photos."""

from itertools import pairwise
from pathlib import Path
from random import Random

from PIL import Image, ImageDraw, ImageFont

_SIZE = (960, 640)
_SKIES = (((96, 150, 200), (226, 234, 236)), ((70, 96, 150), (246, 200, 150)), ((130, 170, 190), (244, 238, 220)))
_NEAR = (28, 56, 48)


def _mix(one: tuple[int, ...], other: tuple[int, ...], share: float) -> tuple[int, ...]:
    return tuple(round(a + (b - a) * share) for a, b in zip(one, other, strict=True))


def draw_landscape(random: Random, path: Path) -> None:
    (width, height), (top, horizon) = _SIZE, random.choice(_SKIES)
    image = Image.new("RGB", _SIZE)
    pen = ImageDraw.Draw(image)
    for y in range(height):
        pen.line((0, y, width, y), _mix(top, horizon, min(1, y / 380)))
    for depth in range(5):
        ridge = [270.0 + depth * 70 + random.uniform(-50, 50) for _ in range(3)]
        for roughness in (75, 42, 22, 11, 5):
            middles = [(a + b) / 2 + random.uniform(-1, 1) * roughness * (1 - depth / 6) for a, b in pairwise(ridge)]
            ridge = [*(y for pair in zip(ridge, middles, strict=False) for y in pair), ridge[-1]]
        outline = [(width * step / (len(ridge) - 1), y) for step, y in enumerate(ridge)]
        pen.polygon([*outline, (width, height), (0, height)], _mix(_mix(top, horizon, 0.55), _NEAR, (depth + 1) / 5))
    x, ground = random.choice(outline[12:-12])
    pen.line((x, ground + 10, x, ground - 190), _NEAR, 4)
    pen.line((x - 55, ground - 170, x + 55, ground - 185), _NEAR, 3)
    for offset in (-50, -22, 18, 50):
        pen.line((x + offset - 9, ground - 196 - offset / 7, x + offset + 9, ground - 160 - offset / 7), _NEAR, 2)
    pen.text((width / 2, height - 30), "SIMULATED", "white", ImageFont.load_default(24), anchor="mm")
    path.parent.mkdir(parents=True, exist_ok=True)
    image.save(path, quality=72)
