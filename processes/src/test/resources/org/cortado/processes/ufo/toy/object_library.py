# The reader must never look here.
raise SystemExit, "Python 2 only
