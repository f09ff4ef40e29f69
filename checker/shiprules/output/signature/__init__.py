"""Signing a PDF report and checking its signature, with pyHanko. Nothing here uses the network."""
