"""Radio values with no I/O: call signs, locators, bands, modes, the Swiss grid, summit references, time."""
