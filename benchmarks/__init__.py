"""Times Vetta against its targets: python -m benchmarks --help"""
