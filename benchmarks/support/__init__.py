"""What the benchmarks share: ways of measuring, invented vessels, and the peers that we compare with."""
