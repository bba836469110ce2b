"""Single values as people write them: dates, quantities, exchanges, a station's data."""
