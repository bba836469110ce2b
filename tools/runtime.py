"""Fetches the runtime of the page that checks a log, and prints --log-check if it is there: python -m tools.runtime"""

import sys

from generator.problems import VettaError
from generator.publish.logcheck.runtime import fetch_runtime

if __name__ == "__main__":
    try:
        fetch_runtime()
    except VettaError as failure:
        sys.exit(str(failure))
    print("--log-check")
