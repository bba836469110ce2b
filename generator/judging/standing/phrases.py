"""Finding a contest's phrases in what a log declares."""

from collections.abc import Iterable
from fnmatch import fnmatchcase

from generator.readers.values.folding import fold, words


def longest_phrase(text: str, phrases: Iterable[str]) -> int:
    """The number of words in the longest phrase whose words all occur; 0 if none does."""
    said = words(text)

    def occurs(pattern: str) -> bool:
        return any(fnmatchcase(word, choice) for choice in pattern.split("|") for word in said)

    # A dash parts words in a log, so it does in a phrase, except in a range like [a-c].
    patterns = (fold(phrase if "[" in phrase else phrase.replace("-", " ")).split() for phrase in phrases)
    return max((len(phrase) for phrase in patterns if all(map(occurs, phrase))), default=0)
