"""Min-Power Strong Connectivity on Spark DataFrames.

Start Spark with ``--jars minpower.jar --py-files minpower.jar``.
"""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import Any, Union

from pyspark.sql import DataFrame, SparkSession

__all__ = ["register", "solve"]

Value = Union[str, float, bool, "os.PathLike[str]", Iterable["Value"]]


def solve(table: DataFrame, by: str | Iterable[str], **options: Value | None) -> DataFrame:
    """Solve each network of a table, once an action asks for the result.

    ``solve(table, by="network", algorithm=["greedy", "improved"], kappa=[2, 4])``

    :param table: A row for each node or link.
    :param by: The columns that tell networks apart; with none, the table is one network.
    :param options: A sweep's keys and the reader flags, with ``_`` for ``-``, as in
        ``time_limit=5``. Each takes a value or a list; ``None`` is the default.
        ``assignments=False`` leaves the assignment out.
    :return: A row for each network and setting: the keys, the columns of ``results``, and
        ``assignment``. A bad network is a failed row. Each action solves again, unless the
        result is cached.
    :raises pyspark.errors.IllegalArgumentException: If the call is wrong.
    """
    keys = [by] if isinstance(by, str) else list(by)
    given = {key: _plain(value) for key, value in options.items() if value is not None}
    spark = table.sparkSession
    return DataFrame(_entry(spark).solve(table._jdf, keys, given), spark)


def register(spark: SparkSession) -> None:
    """Add the SQL function ``minpower_solve(array of structs, map of options)`` to a session."""
    _entry(spark).register(spark._jsparkSession)


def _plain(value: Value) -> object:
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [_plain(item) for item in value]
    return str(value)


def _entry(spark: SparkSession) -> Any:
    if type(spark).__module__.startswith("pyspark.sql.connect"):
        raise RuntimeError(
            "minpower needs a classic Spark session, and this one uses Spark Connect; "
            "start the program without --remote and SPARK_REMOTE"
        )
    jvm: Any = spark._jvm
    entry = jvm.io.minpower.spark.MinPower
    if type(entry).__name__ == "JavaPackage":
        raise RuntimeError("Spark lacks minpower's classes; start it with --jars minpower.jar")
    return entry
