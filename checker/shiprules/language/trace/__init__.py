"""Shows how a finding was reached: its steps, calculation sheet and charts, and the branches taken."""
