from datetime import date

import pytest

from pumprules.units import UnitError, parse_date


@pytest.mark.parametrize(
    "text",
    [
        *("2027-06-30", "2027/6/30", "20270630", "2027-06-30 00:00:00", "2027-06-30T12:00:00Z"),
        *("30 June 2027", "30th of June, 2027", "30-JUN-2027", "Jun. 30, 2027"),
        *("6/30/2027", "30/06/2027", "30.06.2027"),
    ],
)
def test_usual_spellings(text):
    assert parse_date(text) == date(2027, 6, 30)


def test_a_date_that_reads_two_ways_is_refused_with_both():
    with pytest.raises(UnitError, match="2024-01-02 or 2024-02-01"):
        parse_date("01/02/2024")
    assert parse_date("02/02/2024") == date(2024, 2, 2)
    assert parse_date("2024-01-02") == date(2024, 1, 2)
    assert parse_date("1st August 2024") == date(2024, 8, 1)


@pytest.mark.parametrize("text", ["", "2027-02-30", "2027-30-06", "30/06/27", "June 2027", "45000"])
def test_what_is_not_a_whole_date(text):
    with pytest.raises(UnitError, match="year-month-day"):
        parse_date(text)
