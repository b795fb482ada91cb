"""A bar chart of ratios, in SVG."""

import math
from html import escape

LEFT, WIDTH, TOP, STEP = 200, 480, 50, 26


def ratio_chart(title: str, bars: list[tuple[str, float]]) -> str:
    """One bar for each name, and a line at the ratio 1."""
    scale = WIDTH / max(1, math.ceil(max(ratio for _, ratio in bars)))
    bottom = TOP + STEP * len(bars)
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 740 {bottom + 30}" role="img" '
             f'font-family="sans-serif" font-size="14"><title>{escape(title)}</title>',
             '<rect width="100%" height="100%" fill="white"/>',
             f'<text x="370" y="26" text-anchor="middle" font-size="16">{escape(title)}</text>',
             f'<path d="M{LEFT + scale} {TOP - 6}V{bottom}" stroke="grey"/>',
             f'<text x="{LEFT + scale}" y="{bottom + 18}" text-anchor="middle">as fast</text>']
    for row, (name, ratio) in enumerate(bars):
        y, colour = TOP + STEP * row, "#1f5fa8" if ratio <= 1 else "#d9730d"
        parts += [f'<text x="{LEFT - 8}" y="{y + 14}" text-anchor="end">{escape(name)}</text>',
                  f'<path d="M{LEFT} {y}h{ratio * scale:.1f}v18H{LEFT}z" fill="{colour}"/>',
                  f'<text x="{LEFT + ratio * scale + 6:.1f}" y="{y + 14}">{ratio:.2f}</text>']
    return "\n".join([*parts, "</svg>\n"])
