import pytest

from generator.readers.values.contacts import mask_contacts


@pytest.mark.parametrize(
    "contact",
    [
        "a.b@example.org",
        "+41 79 555 01 00",
        "0041795550100",
        "079 555 01 00",
        "333 5550100",
        "3335550100",
        "02/55501000",
        "0331-555010",
        "0331.555010",
        "Tel: 555 0100",
    ],
)
def test_contact_details_are_masked(contact):
    assert mask_contacts(f"Yagi, {contact}, 5 W") == "Yagi, …, 5 W"


@pytest.mark.parametrize(
    "text",
    ["2026-07-19 0805", "19/07/2026", "05-09-2026", "2'662'100 / 1'203'500", "144300000", "599 0052 123", "FT-817"],
)
def test_figures_are_not(text):
    assert mask_contacts(text) == text
