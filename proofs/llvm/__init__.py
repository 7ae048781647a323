"""An interpreter of the IR that rustc emits, on plain or symbolic integers."""
