"""One module a format. Each shows a result and computes nothing."""
