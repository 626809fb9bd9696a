// No new built-ins.
