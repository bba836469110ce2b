"""What scrubbing gives."""

from collections.abc import Sequence
from typing import NamedTuple


class Clean(NamedTuple):
    data: bytes
    suffix: str
    private_lines: Sequence[int] = ()  # where the original held contact details
    remark_lines: Sequence[int] = ()  # where it held other text that is not read, and could be anything
