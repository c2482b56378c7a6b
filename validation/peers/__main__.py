"""Entry point: python3 -m validation.peers."""

import signal
import sys

from .benchmark import main

# As with Ctrl-C, so that no Sherpa is left running.
signal.signal(signal.SIGTERM, signal.default_int_handler)
sys.exit(main())
