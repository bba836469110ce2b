"""The engine's side of the page that checks a log. It runs in Pyodide, on a repository that has no logs."""
