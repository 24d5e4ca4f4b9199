#!/usr/bin/env python
"""The same commands as `homologa`."""

import sys

from homologa.cli import main

if __name__ == "__main__":
    sys.exit(main())
