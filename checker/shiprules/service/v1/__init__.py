"""The public HTTP routes and their OpenAPI document."""
