"""The worker processes that read and check vessels, so that the server itself is never blocked."""
