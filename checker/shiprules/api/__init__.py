"""The operations of the product. The public functions, the command line and the service all call these."""
