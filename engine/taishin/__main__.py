import sys

from taishin.cli import main

sys.exit(main())
