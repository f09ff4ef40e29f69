"""HTTP handling that all routes share: authentication, request bodies, error responses and middleware."""
