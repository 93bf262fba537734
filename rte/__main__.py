"""`python -m rte`."""

from rte.cli.main import main

if __name__ == "__main__":
    main()
