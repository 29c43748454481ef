import sys

from medicare_quality.cli import main

sys.exit(main())
