"""Models that are fitted side by side share one connection."""

from threading import Event

import duckdb
import pytest

from medicare_quality.engines.duckdb_engine import DuckDatabase
from medicare_quality.fitting import risk_models


def test_the_first_error_is_raised_and_not_one_that_it_caused(monkeypatch):
    monkeypatch.setattr(risk_models, "cores", lambda: 2)
    monkeypatch.setattr(risk_models, "models_at_once", lambda: 2)
    is_estimating, has_failed = Event(), Event()

    class Models(risk_models.RiskModels):
        def _attempt(self, model):
            if model == "slow":
                with self._estimating():
                    is_estimating.set()
                    has_failed.wait()
                raise duckdb.TransactionException("aborted")
            with self._estimating():
                is_estimating.wait()
            has_failed.set()
            raise duckdb.OutOfMemoryException("no memory")

    with pytest.raises(duckdb.OutOfMemoryException):
        Models(None, None)._attempt_each(["slow", "large"])


def test_a_held_view_keeps_its_rows_until_let_go_and_a_table_is_left_alone():
    with duckdb.connect() as connection:
        connection.execute(
            "create table rates as select 1 as rate; create view shown as from rates"
        )
        database = DuckDatabase(connection)
        database.hold("shown")
        database.hold("rates")
        connection.execute("update rates set rate = 2")
        assert database.rows("from shown") == [(1,)]
        database.let_go()
        assert database.rows("from shown") == [(2,)]
        assert database.relations() == {"rates", "shown"}
