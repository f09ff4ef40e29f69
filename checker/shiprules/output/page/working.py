"""A finding's calculation for the page. It is the report's, but with charts drawn for the width of the screen."""

from dataclasses import replace

from markupsafe import Markup

from shiprules.common.text import Language
from shiprules.engine.analysis.explain import Explanation
from shiprules.output.report.charts import chart_svg
from shiprules.output.report.html import finding_html

_PIXELS_PER_INCH = 126
"""At this scale a chart's smallest text, of 7 points, is a little over 12 pixels high."""
_HEIGHT_INCHES = 2.1


def working_html(explanation: Explanation, lang: Language, width_px: int) -> str:
    size = (width_px / _PIXELS_PER_INCH, _HEIGHT_INCHES)
    charts = [
        Markup("<figure><figcaption>{}</figcaption>{}</figure>").format(
            chart.title(lang), Markup(chart_svg(chart, lang, size))
        )
        for chart in explanation.charts
    ]
    return Markup().join([finding_html(replace(explanation, charts=[]), lang), *charts])
