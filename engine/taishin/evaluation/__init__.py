"""Running the rules of an edition on columns of projects."""
