import sys

from homologa.cli import main

sys.exit(main())
