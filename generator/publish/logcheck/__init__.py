"""The files of the page that checks a log in the browser: the runtime, the engine, and each contest's rules."""
