"""Names as they stand in addresses."""


def slug(text: str) -> str:
    return "".join(character if character.isalnum() else "-" for character in text.lower())
