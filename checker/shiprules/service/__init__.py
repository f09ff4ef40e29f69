"""The HTTP service and its page. The server only routes: every vessel is read and checked in a worker process."""
