"""`python -m pumprules`."""

from pumprules.cli import main

if __name__ == "__main__":
    main()
