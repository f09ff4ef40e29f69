"""The functions behind the public names. The command line and the service are thin shells over them."""
