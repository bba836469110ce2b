"""An edition's map."""
