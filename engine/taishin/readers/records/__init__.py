"""Strong-motion records: K-NET and KiK-net ASCII, JMA CSV, PEER AT2, and columns of text."""

from taishin.readers.records.reading import read_record
from taishin.readers.records.record import Record
from taishin.readers.records.writing import record_csv

__all__ = ["Record", "read_record", "record_csv"]
