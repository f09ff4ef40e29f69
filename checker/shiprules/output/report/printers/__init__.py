"""The two ways to turn the HTML report into a PDF: WeasyPrint, and a browser where the system has no Pango."""
