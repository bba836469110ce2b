"""Seeded, invented contests whose every mistake is known: for the demo editions, the tests and the benchmarks."""
