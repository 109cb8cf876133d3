"""Events to pictures, narration and questions. Imports `algorithms`, `player`, `layout` and `solver`."""
