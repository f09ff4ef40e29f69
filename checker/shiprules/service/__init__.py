"""The HTTP service and its web page. The server process only routes requests; workers read and check the vessels."""
