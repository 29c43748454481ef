"""dbt's own command, with fewer garbage collections. It makes millions of lasting objects."""

import gc

if __name__ == "__main__":
    gc.set_threshold(100_000, 50, 100)

    from dbt.cli.main import cli

    cli()
