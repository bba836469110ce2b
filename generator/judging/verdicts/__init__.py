"""Each QSO's facts and its verdict."""
