"""Running a whole inventory against one or more editions, and ranking it by what got worse."""
