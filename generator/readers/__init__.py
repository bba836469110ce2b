"""From bytes to logs. A reader knows its format and no contest."""
