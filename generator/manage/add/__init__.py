"""`vetta add`: filing what came in, without contact details."""
