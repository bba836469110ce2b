"""Looking at the outcome: warnings and hints for the manager, with the decisions that mend their causes."""
