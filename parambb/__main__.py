"""`python -m parambb` is the command `parambb`."""

from parambb.cli import main

raise SystemExit(main())
