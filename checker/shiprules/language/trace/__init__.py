"""How a result was reached: worked steps, charts and the branches taken."""
