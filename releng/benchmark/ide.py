"""Times the IDE from outside: from an input event to the pixels that it changes."""

import subprocess
import sys
from pathlib import Path

sys.exit(subprocess.call([Path(__file__).parent / "screen", sys.argv[3]]))
